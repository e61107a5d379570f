import { execFileSync } from "node:child_process";
import fs from "node:fs";
import promises from "node:fs/promises";
import process from "node:process";
import { concat } from "@headrace/core";
import { openWriter, read, write, writeAt } from "@headrace/node";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runScript,
  startScript,
  test,
  tick,
  until,
} from "../../support/index.ts";

const text = (path) => fs.readFileSync(path, "utf8");
const modeOf = (path) => fs.statSync(path).mode & 0o7777;
const list = (t) => fs.readdirSync(t.dir).sort();
const failure = (code) => Object.assign(new Error(`${code}: made by the test`), { code });

function replaceCall(t, name, standIn) {
  const real = promises[name];
  promises[name] = (...args) => standIn(real, ...args);
  t.defer(() => Object.assign(promises, { [name]: real }));
}

test("replacing keeps the mode, and the temp file is never more open than the target", async (t) => {
  const path = t.path("out");
  for (const mode of [0o600, 0o400, 0o666, 0o755]) {
    fs.writeFileSync(path, "old");
    fs.chmodSync(path, mode);
    const writer = await openWriter(path);
    assert.equal(modeOf(t.path(list(t)[0])), mode & 0o600);
    await writer.close();
    assert.equal(modeOf(path), mode);
    fs.rmSync(path);
  }
});

test("replacing keeps the owner and the set-id bits", async (t) => {
  if (process.getuid() !== 0) t.skip("only root can give a file away");
  const path = t.path("out");
  fs.writeFileSync(path, "old");
  fs.chownSync(path, 1234, 5678);
  execFileSync("chmod", ["6755", path]);
  await write(path, "new");
  const { uid, gid } = fs.statSync(path);
  assert.deepEqual([uid, gid, modeOf(path)], [1234, 5678, 0o6755]);
});

test("a new file follows the umask, mode is exact, and a mode set meanwhile is kept", async (t) => {
  fs.writeFileSync(t.path("plain"), "");
  assert.equal(modeOf((await write(t.path("new"), "")).path), modeOf(t.path("plain")));
  for (const atomic of [true, false]) {
    assert.equal(
      modeOf((await write(t.path(`${atomic}`), "", { mode: 0o777, atomic })).path),
      0o777,
    );
  }
  const writer = await openWriter(t.path("late"));
  fs.writeFileSync(t.path("late"), "", { mode: 0o600 });
  await writer.close();
  assert.equal(modeOf(t.path("late")), 0o600);
});

test("a symlink survives, also a dangling one, a chain, and one in a linked folder", async (t) => {
  fs.mkdirSync(t.path("deep", "er"), { recursive: true });
  fs.symlinkSync("deep/er", t.path("short"));
  fs.symlinkSync("../real", t.path("deep", "er", "link"));
  fs.symlinkSync("short/link", t.path("chain"));
  for (const data of ["dangling", "there"]) {
    assert.equal((await write(t.path("chain"), data)).path, t.path("chain"));
    assert.equal(text(t.path("deep", "real")), data);
  }
  await write(`${t.path("short")}/../real`, "by dots");
  assert.equal(text(t.path("chain")), "by dots");
  assert.deepEqual(list(t), ["chain", "deep", "short"]);
  fs.symlinkSync("loop", t.path("loop"));
  await rejects(write(t.path("loop"), "x"), "ELOOP");
});

test("a FIFO is written in place, at its reader's pace", async (t) => {
  const path = t.path("fifo");
  execFileSync("mkfifo", [path]);
  const data = "0123456789".repeat(100_000);
  const [written, received] = await Promise.all([write(path, data), read(path).text()]);
  assert.ok(received === data && written.bytes === data.length && fs.statSync(path).isFIFO());
  await rejects(writeAt(path, 1, "x"), TypeError, /in order/);
});

test("a write to a FIFO aborts, with no reader and with one that has stopped", async (t) => {
  const path = t.path("fifo");
  execFileSync("mkfifo", [path]);
  const stalls = () =>
    rejects(write(path, new Uint8Array(1e6), { signal: AbortSignal.timeout(50) }), {
      name: "TimeoutError",
    });
  await stalls();
  const reader = fs.openSync(path, "r+");
  await stalls();
  fs.closeSync(reader);
  assert.equal(openDescriptors(path), 0);
});

test("a device and an open descriptor are written in place", async (t) => {
  assert.equal((await write("/dev/null", "gone")).bytes, 4);
  assert.ok(fs.statSync("/dev/null").isCharacterDevice());
  await rejects(write("/dev/full", "x"), { code: "ENOSPC", path: "/dev/full" });
  const fd = fs.openSync(t.path("out"), "w+");
  t.defer(() => fs.closeSync(fd));
  await write(`/dev/fd/${fd}`, "same file");
  assert.equal(fs.fstatSync(fd).size, 9);
});

test("a name of 255 bytes can be written, replaced and numbered", async (t) => {
  const path = t.path(`${"é".repeat(125)}a.txt`);
  await write(path, "one");
  await write(path, "two");
  const numbered = await write(path, "three", { exists: "number" });
  assert.equal(numbered.path, t.path(`${"é".repeat(124)}_1.txt`));
  assert.deepEqual([text(path), text(numbered.path), list(t).length], ["two", "three", 2]);
});

for (const atomic of [true, false]) {
  test(`exists: "number" gives each of many writers its own name (atomic: ${atomic})`, async (t) => {
    const options = { exists: "number", atomic };
    fs.mkdirSync(t.path("a.jpg"));
    fs.symlinkSync("nowhere", t.path("a_1.jpg"));
    const all = await Promise.all(
      Array.from({ length: 20 }, (_, i) => write(t.path("a.jpg"), concat(`${i}`), options)),
    );
    for (const [i, { path }] of all.entries()) assert.equal(text(path), `${i}`);
    assert.deepEqual(
      list(t),
      ["a.jpg", ...Array.from({ length: 21 }, (_, i) => `a_${i + 1}.jpg`)].sort(),
    );
    for (const [name, next] of [
      ["b.tar.gz", "b_1.tar.gz"],
      [".env", ".env_1"],
      ["c", "c_1"],
    ]) {
      assert.equal((await write(t.path(name), "", options)).path, t.path(name));
      assert.equal((await write(t.path(name), "", options)).path, t.path(next));
    }
  });
}

test('exists: "fail" refuses a file that is there, or that appears before the commit', async (t) => {
  const path = t.path("out");
  const writer = await openWriter(path, { exists: "fail" });
  await write(path, "first", { exists: "fail" });
  await rejects(writer.close(), { code: "EEXIST", path });
  await rejects(write(path, "second", { exists: "fail" }), { code: "EEXIST", path });
  assert.deepEqual([text(path), list(t)], ["first", ["out"]]);
});

test("names are claimed safely where there are no hard links", async (t) => {
  replaceCall(t, "link", () => Promise.reject(failure("EPERM")));
  await write(t.path("a"), "one", { exists: "fail" });
  await write(t.path("a"), "two", { exists: "number" });
  replaceCall(t, "rename", () => Promise.reject(failure("EIO")));
  await rejects(write(t.path("a"), "three", { exists: "number" }), "EIO");
  assert.deepEqual(
    list(t).map((name) => text(t.path(name))),
    ["one", "two"],
  );
});

test("a rename that fails for a while is tried again, up to a deadline or an abort", async (t) => {
  const path = t.path("out");
  let codes = ["EPERM", "EBUSY", "EPERM"];
  replaceCall(t, "rename", (real, ...args) =>
    codes.length > 0 ? Promise.reject(failure(codes.pop())) : real(...args),
  );
  await write(path, "old");
  codes = Array(1000).fill("EBUSY");
  await rejects(write(path, "new", { signal: AbortSignal.timeout(100) }), { name: "TimeoutError" });
  await rejects(write(path, "new"), { code: "EBUSY", path });
  assert.deepEqual([text(path), list(t)], ["old", ["out"]]);
});

test(
  "two processes that replace one path show a reader only whole versions",
  async (t) => {
    const path = t.path("out");
    fs.writeFileSync(path, "0".repeat(200_000));
    const script = `import { write } from "@headrace/node";
    for (let i = 0; i < 50; i++) await write("out", Array(100).fill(String.fromCharCode(Number(process.argv[2]) + i).repeat(2000)));`;
    let results;
    const both = Promise.all(["20", "70"].map((first) => runScript(t, script, { args: [first] })));
    void both.then((value) => (results = value));
    const seen = new Set();
    while (!results) {
      const version = await read(path).text();
      assert.ok(version === version[0].repeat(200_000));
      seen.add(version[0]);
    }
    assert.deepEqual(
      [results.map(({ code }) => code), list(t), seen.size > 1],
      [[0, 0], ["out"], true],
    );
  },
  { timeout: 60_000 },
);

test(
  "a temp file goes on process.exit and on an uncaught error",
  async (t) => {
    for (const ending of [
      "process.exit(3)",
      'setTimeout(() => { throw new Error("boom") })',
      'Promise.reject(new Error("boom"))',
      "",
    ]) {
      const { stdout } = await runScript(
        t,
        `import { readdirSync } from "node:fs"; import { openWriter } from "@headrace/node";
      await (await openWriter("out")).write("half");
      console.log(String(readdirSync(".").length)); ${ending}`,
      );
      assert.deepEqual([ending, stdout, list(t)], [ending, "1\n", []]);
    }
  },
  { timeout: 60_000 },
);

test("a later write clears the temp file of a killed process, but not that of a live one", async (t) => {
  const script = `import { openWriter } from "@headrace/node";
    const writer = await openWriter("out"); console.log("open"); setInterval(() => writer.flush(), 1000);`;
  const killed = startScript(t, script);
  await killed.printed("open");
  const [stale] = list(t);
  await startScript(t, script).printed("open");
  assert.equal(list(t).length, 2);
  killed.child.kill("SIGKILL");
  await killed.exited;
  await write(t.path("out"), "new");
  assert.deepEqual([list(t).length, list(t).includes(stale)], [2, false]);
});

test("another machine's temp file is cleared only after a day's silence", async (t) => {
  const [stale, fresh] = ["a", "b"].map(
    (digit) => `.headrace-${"0".repeat(12)}-1-1-${digit.repeat(12)}.tmp`,
  );
  for (const name of [stale, fresh, "mine.tmp"]) fs.writeFileSync(t.path(name), "");
  for (const name of [stale, "mine.tmp"]) fs.utimesSync(t.path(name), 1, 1);
  await write(t.path("out"), "");
  assert.deepEqual(list(t), [fresh, "mine.tmp", "out"]);
});

test("the folder is not listed on every write", async (t) => {
  const stale = t.path(`.headrace-${"0".repeat(12)}-1-1-${"a".repeat(12)}.tmp`);
  let sweeps = 0;
  for (let i = 0; i < 50; i++) {
    fs.writeFileSync(stale, "");
    fs.utimesSync(stale, 1, 1);
    await write(t.path("out"), "", { durable: false });
    if (!fs.existsSync(stale)) sweeps++;
  }
  assert.ok(sweeps >= 1 && sweeps <= 5, `${sweeps} sweeps`);
});

test("unawaited writes to one path take effect in call order, past failures and aborts", async (t) => {
  const path = t.path("out");
  const controller = new AbortController();
  const calls = [
    write(path, new Uint8Array(5_000_000)),
    rejects(write(path, "never", controller), { name: "AbortError" }),
    write(`${t.dir}/./out`, ["a", "b", "c"]),
    rejects(write(path, "too long", { maxBytes: 1 }), "ERR_LIMIT"),
    writeAt(path, 1, concat("X", "Y")),
    writeAt(path, 2, "Z"),
  ];
  controller.abort();
  await Promise.all(calls);
  assert.equal(text(path), "aXZ");
});

test("an atomic write of a stream takes its turn when it commits", async (t) => {
  const path = t.path("out");
  const end = gate();
  const slow = write(path, concat("stream", end));
  await write(path, "memory");
  assert.equal(text(path), "memory");
  end.open("");
  await slow;
  assert.equal(text(path), "stream");
});

test("a call that is aborted in line cancels its source at once", async (t) => {
  const path = t.path("out");
  const end = gate();
  const ahead = writeAt(path, 0, concat("first", end));
  const cancelled = gate();
  const controller = new AbortController();
  const waiting = writeAt(path, 0, new ReadableStream({ cancel: cancelled.open }), controller);
  const behind = writeAt(path, 0, "F");
  controller.abort();
  await rejects(waiting, { name: "AbortError" });
  assert.ok(cancelled.isOpen);
  await until(() => fs.existsSync(path) && text(path) === "first");
  end.open("");
  await Promise.all([ahead, behind]);
  assert.equal(text(path), "First");
});

test("stalled streams hold no slot, and an abort in the queue for one loses none", async (t) => {
  const end = gate();
  const stalled = Array.from({ length: 40 }, (_, i) => write(t.path(`s${i}`), [end]));
  for (let round = 0; round < 2; round++) {
    const controller = new AbortController();
    const queued = Array.from({ length: 60 }, (_, i) => write(t.path(`q${i}`), "x", controller));
    controller.abort();
    await Promise.all(queued.map((call) => rejects(call, { name: "AbortError" })));
    await tick();
  }
  await write(t.path("out"), "goes through");
  end.open("");
  await Promise.all(stalled);
  assert.equal(list(t).length, 41);
});

test(
  "10,000 unawaited writes all land, in order, with 64 descriptors to spare",
  async (t) => {
    const { code, stderr } = await runScript(
      t,
      `import { closeSync, openSync } from "node:fs"; import { write } from "@headrace/node";
    const taken = [];
    try { for (;;) taken.push(openSync("/dev/null", "r")); } catch {}
    for (const fd of taken.slice(0, 64)) closeSync(fd);
    await Promise.all(Array.from({ length: 10_000 }, (_, i) => write(String(i % 2000), String(i), { durable: false })));`,
      { ulimit: "-n 256" },
    );
    assert.equal(code, 0, stderr);
    assert.equal(list(t).length, 2000);
    for (const name of list(t)) assert.equal(text(t.path(name)), `${Number(name) + 8000}`);
  },
  { timeout: 90_000 },
);
