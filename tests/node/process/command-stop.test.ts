import { existsSync, readdirSync } from "node:fs";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { from, lines } from "@headrace/core";
import { command } from "@headrace/node";
import { probe } from "../../support/contract.ts";
import { outcome } from "../../support/cuts.ts";
import { assert, rejects, runScript, runtime, test, until } from "../../support/index.ts";
import { blocks, children, isGone, shell, shellStage } from "./processes.ts";

test("when the source fails, the child never sees an end of input", async (t) => {
  const failure = new Error("The source fails");
  async function* failing() {
    yield "first\n";
    await until(() => existsSync(t.path("started")));
    throw failure;
  }
  const script = 'trap "" TERM; while read a; do echo "$a"; : > started; done; : > committed';
  const stage = shellStage(script, { cwd: t.dir, killTimeout: 100 });
  const { items, error } = await outcome(failing(), stage);
  assert.deepEqual(
    [items.join(""), error, readdirSync(t.dir), children()],
    ["first\n", failure, ["started"], 0],
  );
});

for (const [which, prefix] of Object.entries({ obey: "", ignore: 'trap "" TERM;' })) {
  // Bun closes a child's stdin at its exit, whoever else still reads it.
  if (which === "ignore" && runtime === "bun") continue;
  test(`when the source fails, the programs of a pipeline that ${which} SIGTERM see no end of input`, async (t) => {
    const failure = new Error("The source fails");
    async function* failing() {
      yield "first\n";
      await until(() => existsSync(t.path("started")));
      throw failure;
    }
    const last = `${prefix} while read a; do echo $$; : > started; done; : > committed`;
    const stage = shellStage(`(${prefix} cat) | sh -c '${last}'`, { cwd: t.dir, killTimeout: 100 });
    const { items, error } = await outcome(failing(), stage);
    assert.match(items.join(""), /^\d+\n$/);
    assert.deepEqual(
      [error, isGone(items.join("")), readdirSync(t.dir)],
      [failure, true, ["started"]],
    );
  });
}

test("when the source fails, a slow consumer still gets all of the good input", async () => {
  const failure = new Error("The source fails");
  let bytes = 0;
  const read = from(probe(blocks(3), { after: failure }))
    .pipeThrough(command("cat"))
    .forEach(async (chunk, index) => {
      bytes += chunk.length;
      if (index === 0) await setTimeout(700);
    });
  await rejects(read, failure);
  assert.equal(bytes, 3 * 64 * 1024);
});

test("a child that writes without end does not hold up its source's error", async () => {
  const failure = new Error("The source fails");
  const flow = from(probe(["a"], { after: failure })).pipeThrough(command("yes"));
  await rejects(
    flow.forEach(() => {}),
    failure,
  );
});

test("on early exit the child's own children are gone before the caller goes on", async () => {
  const stubborn = `sh -c 'trap "" TERM; echo $$; exec sleep 60'`;
  const pids = await shell(`sleep 60 & echo $!; ${stubborn} | cat`, { killTimeout: 50 })
    .pipeThrough(lines())
    .take(2)
    .toArray();
  assert.deepEqual(pids.map(isGone), [true, true]);
});

test("on early exit a child gets SIGTERM, and may clean up before the caller goes on", async (t) => {
  const script =
    "trap ': > cleaned; exit' TERM; echo ready; for n in $(seq 999); do sleep 0.02; done";
  await shell(script, { cwd: t.dir, killTimeout: Infinity }).first();
  assert.deepEqual([readdirSync(t.dir), children()], [["cleaned"], 0]);
});

test("a child that ignores SIGTERM is killed after killTimeout", async () => {
  await shell("trap '' TERM; echo ready; exec sleep 60", { killTimeout: 20 }).first();
  assert.equal(children(), 0);
});

test("a command's own signal stops it and its source", async () => {
  const controller = new AbortController();
  const reason = new Error("The test aborts");
  const source = probe(["a"], { after: "stall" });
  const text = from(source)
    .pipeThrough(command("cat", [], { signal: controller.signal }))
    .text();
  await source.stalled;
  controller.abort(reason);
  await rejects(text, reason);
  assert.deepEqual([children(), source.cancels], [0, 1]);
});

test("a failed child's own child, which holds the pipes open, does not hold up the error", async (t) => {
  const { items, error } = await outcome(shell("sleep 30 & echo $!; exit 1"), lines());
  t.defer(() => process.kill(Number(items[0])));
  assert.equal(error.exitCode, 1);
});

test("a failed child's own child, which goes on writing, does not hold up the error", () =>
  rejects(shell("while echo more; do sleep 0.02; done & exit 1").text(), { exitCode: 1 }));

test("after a success, what the child's own child writes is still read", async () => {
  assert.equal(await shell("(sleep 0.4; echo late) & echo early").text(), "early\nlate\n");
});

for (const [how, ending] of Object.entries({
  "ends with the flow half read": "",
  "calls process.exit": "process.exit(0);",
  "has an uncaught error": "setTimeout(() => { throw new Error(); });",
})) {
  test(`no child outlives a process that ${how}`, async (t) => {
    const { stdout } = await runScript(
      t,
      `import process from "node:process";
      import { commandOutput } from "@headrace/node";
      const reader = commandOutput("sh", ["-c", "sleep 30 & echo $$ $!; wait"]).getReader();
      console.log(String((await reader.read()).value));
      ${ending}`,
    );
    assert.match(stdout, /^\d+ \d+\s+$/);
    await until(() => stdout.trim().split(" ").every(isGone));
  });
}
