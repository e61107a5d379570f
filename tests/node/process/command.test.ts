import { Buffer } from "node:buffer";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { from, HeadraceError } from "@headrace/core";
import { command, commandOutput } from "@headrace/node";
import { probe, sourceContract, stageContract } from "../../support/contract.ts";
import { outcome } from "../../support/cuts.ts";
import { assert, lacks, rejects, test, throws } from "../../support/index.ts";
import { plateau } from "../streams/sockets.ts";
import { blocks, children, shell, shellStage } from "./processes.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(50);
const MIB = 2 ** 20;

stageContract("command", {
  make: () => command("cat"),
  input: TEXT,
  expected: TEXT,
  held: children,
});

sourceContract("commandOutput", {
  open: (_t, options) => commandOutput("printf", ["%s", TEXT], options),
  expected: TEXT,
  takesSignal: true,
  held: children,
  stalled: () => commandOutput("sleep", ["60"]),
  failing: { open: () => shell("echo good; exit 3"), good: "good\n", error: { exitCode: 3 } },
});

test("a child gets and gives far more than its pipes hold", async () => {
  const copy = await from(blocks(200))
    .pipeThrough(command("cat"))
    .pipeThrough(command("cat"))
    .bytes();
  assert.ok(Buffer.concat([...blocks(200)]).equals(copy));
});

test("a child that needs all of its input sees the end of it", async () => {
  assert.equal(await from(["b\n", "a\n"]).pipeThrough(command("sort")).text(), "a\nb\n");
  assert.equal(await from([]).pipeThrough(command("cat")).text(), "");
  assert.equal(await commandOutput("cat").text(), "");
});

test("a stalled consumer holds up the child, and the child its source", async () => {
  const source = probe(blocks(), { pace: "sync" });
  const reader = from(source).pipeThrough(command("cat")).getReader();
  await reader.read();
  assert.ok((await plateau(() => source.bytes, 16 * MIB)) < 8 * MIB, `${source.bytes} bytes`);
  assert.equal(children(), 1);
  await reader.cancel();
  assert.deepEqual([children(), source.releases], [0, 1]);
});

test("arguments reach the child as they are, with no shell", async (t) => {
  const args = ["a b", "$HOME", "`touch x`", "; touch x", "*", "'\"", "", "ž\n"];
  const printed = await commandOutput("printf", ["[%s]", ...args], { cwd: t.dir }).text();
  assert.equal(printed, args.map((arg) => `[${arg}]`).join(""));
  assert.deepEqual(readdirSync(t.dir), []);
});

test("cwd and the program may be URLs, and env adds to and removes from the environment", async (t) => {
  writeFileSync(t.path("show"), '#!/bin/sh\necho "$(pwd) $ADDED [$HOME] $PATH"', { mode: 0o755 });
  const options = { cwd: pathToFileURL(t.dir), env: { ADDED: "a=b", HOME: undefined } };
  const printed = await commandOutput(pathToFileURL(t.path("show")), [], options).text();
  assert.equal(printed, `${t.dir} a=b [] ${process.env.PATH}\n`);
  assert.equal(await commandOutput("./show", [], options).text(), printed);
});

test("a child that exits non-zero is ERR_COMMAND, after its output", async () => {
  const { items, error } = await outcome("a\n", shellStage("cat; echo no such table >&2; exit 2"));
  assert.equal(items.join(""), "a\n");
  assert.ok(error instanceof HeadraceError);
  assert.deepEqual(
    [error.code, error.exitCode, error.stderr, error.message],
    ["ERR_COMMAND", 2, "no such table\n", '"sh" exited with code 2:\nno such table'],
  );
});

test("a child that a signal ends is ERR_COMMAND, with the signal's name", () =>
  rejects(shell("kill -9 $$").text(), { code: "ERR_COMMAND", exitCode: null, signal: "SIGKILL" }));

test("a consumer that is slow or busy still gets all the output of a failed child", async () => {
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  for (const wait of [() => setTimeout(300), () => void setImmediate(block)]) {
    let bytes = 0;
    const read = shell("echo; head -c 99999 /dev/zero; exit 1").forEach(async (chunk, index) => {
      bytes += chunk.length;
      if (index < 2) await wait();
    });
    await rejects(read, { exitCode: 1 });
    assert.equal(bytes, 100_000);
  }
});

test("a program that cannot start is ERR_COMMAND, with the reason, and its source is cancelled", async (t) => {
  const source = probe(blocks(), { pace: "sync" });
  const missing = from(source).pipeThrough(command("no-such-program"));
  const error = await rejects(missing.text(), { code: "ERR_COMMAND", exitCode: null }, /not found/);
  assert.deepEqual([error.cause.code, source.releases], ["ENOENT", 1]);
  await rejects(commandOutput("ls -l").text(), "ERR_COMMAND", /pass the arguments as an array/);
  await rejects(commandOutput("ls", [], { cwd: t.path("no") }).text(), "ERR_COMMAND", /its cwd/);
  writeFileSync(t.path("plain"), "");
  await rejects(commandOutput(t.path("plain")).text(), "ERR_COMMAND", /permission was denied/);
  await rejects(
    commandOutput("ls", [], { cwd: t.path("plain") }).text(),
    "ERR_COMMAND",
    /could not be started/,
  );
});

test("no error shows a child's arguments or variables", async () => {
  const secret = ["hunter", 2].join("");
  for (const file of ["false", "no-such-program"]) {
    const error = await rejects(
      commandOutput(file, [secret], { env: { A: secret } }).text(),
      "ERR_COMMAND",
    );
    lacks(inspect(error, { depth: 9 }), secret);
  }
});

test("a child that stops reading early, as head does, is a success and releases the source", async () => {
  const endless = probe(blocks(), { pace: "sync" });
  assert.equal(
    (
      await from(endless)
        .pipeThrough(command("head", ["-c", "10"]))
        .bytes()
    ).length,
    10,
  );
  assert.equal(endless.releases, 1);
  const quiet = probe(["a\nb\n"], { after: "stall" });
  assert.equal(
    await from(quiet)
      .pipeThrough(command("head", ["-n", "1"]))
      .text(),
    "a\n",
  );
  assert.equal(quiet.cancels, 1);
});

test("a child that closes stdin and goes on is judged by its exit code", async () => {
  const run = (code) =>
    from(blocks())
      .pipeThrough(shellStage(`exec <&-; sleep 0.1; echo done; exit ${code}`))
      .text();
  assert.equal(await run(0), "done\n");
  await rejects(run(4), { exitCode: 4 });
});

test("a child that closes stdout still gets all of its input, and is awaited", async (t) => {
  await from(blocks(50))
    .pipeThrough(shellStage("exec wc -c > count", { cwd: t.dir }))
    .text();
  assert.equal(Number(readFileSync(t.path("count"), "utf8")), 50 * 64 * 1024);
});

test("a child that floods stderr is not held up, and only the end of it is kept", async () => {
  const flood = "yes 🐎🐎 | head -n 2000000 >&2; echo the end >&2";
  assert.equal(await shell(`${flood}; echo fine`).text(), "fine\n");
  const { stderr, message } = await rejects(shell(`${flood}; exit 1`).text(), "ERR_COMMAND");
  assert.ok(stderr.length > 8000 && stderr.length <= 8192 && message.length < 1100);
  for (const text of [stderr, message])
    assert.ok(text.isWellFormed() && text.trim().endsWith("🐎\nthe end"));
});

test("command and commandOutput refuse bad arguments by name", () => {
  for (const make of [command, commandOutput]) {
    for (const file of [undefined, "", 1, "a\0"]) throws(() => make(file), TypeError, /^file/);
    throws(() => make("ls", "-l"), TypeError, /^args must be an array/);
    throws(() => make("ls", ["-l", 5]), TypeError, /^args\[1\]/);
    throws(() => make("ls", ["a\0b"]), TypeError, /^args\[0\] has a NUL/);
    throws(() => make("ls", [], { cwd: 1 }), TypeError, /^cwd/);
    throws(() => make("ls", [], { env: "A=1" }), TypeError, /^env/);
    throws(() => make("ls", [], { env: { A: 1 } }), TypeError, /^env\.A/);
    throws(() => make("ls", [], { env: { "A=B": "" } }), TypeError, /name in env/);
    throws(() => make("ls", [], { killTimeout: -1 }), RangeError, /^killTimeout/);
    throws(() => make("ls", [], { signal: true }), TypeError, /^signal/);
  }
});

test("command and commandOutput refuse a limit that they would not keep", () => {
  throws(() => command("cat", [], { maxBytes: 9 }), TypeError, /not an option of command\./);
  throws(() => commandOutput("ls", [], { idleTimeout: 9 }), TypeError, /option of commandOutput/);
});
