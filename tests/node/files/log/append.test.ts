import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { append, read, updateLines, write, writeAt } from "@headrace/node";
import { sinkContract } from "../../../support/contract.ts";
import { assert, gate, openDescriptors, rejects, runScript, test } from "../../../support/index.ts";

const text = (t, name = "a") => readFileSync(t.path(name), "utf8");
const numbers = (count) => Array.from({ length: count }, (_, i) => `${i}\n`);

sinkContract("append", {
  async run(flow, options, t) {
    rmSync(t.path("a"), { force: true });
    await append(t.path("a"), flow, options);
    return new Uint8Array(readFileSync(t.path("a")));
  },
  input: new TextEncoder().encode(numbers(300).join("")),
  held: (t) => openDescriptors(t.dir),
  failing: { run: (flow, _, t) => append(t.path("a"), flow, { maxBytes: 10 }), error: "ERR_LIMIT" },
});

test("append makes the file and its folders, and reports each call's own bytes", async (t) => {
  const path = t.path("x/y/a");
  const results = await Promise.all(["é", "", "abc"].map((s) => append(path, s, { mode: 0o600 })));
  assert.deepEqual(
    results,
    [2, 0, 3].map((bytes) => ({ path, bytes })),
  );
  assert.equal(text(t, "x/y/a"), "éabc");
  assert.equal(statSync(path).mode & 0o777, 0o600);
  assert.equal(openDescriptors(t.dir), 0);
});

test("append's hash and limit are about the added data", async (t) => {
  writeFileSync(t.path("a"), "long before ");
  const { hash } = await append(t.path("a"), "new", { hash: "sha256", maxBytes: 3 });
  assert.equal(hash, createHash("sha256").update("new").digest("hex"));
  await rejects(append(t.path("a"), "more", { maxBytes: 3 }), "ERR_LIMIT");
  assert.equal(text(t), "long before new");
});

test("appends keep call order among streams, writes and updates", async (t) => {
  const path = t.path("a");
  const go = gate();
  async function* slow() {
    await go;
    yield "c";
  }
  const calls = [
    append(path, "gone"),
    write(path, "a"),
    append(path, "b"),
    append(path, slow()),
    append(path, new Uint8Array([100])),
    append(path, "e", { durable: true }),
    updateLines(path, (line) => line.toUpperCase()),
    append(path, "f"),
    writeAt(path, 5, "!"),
    append(path, new Blob(["g"])),
    append(path, "h".repeat(2 ** 20)),
    append(path, "i"),
  ];
  go.open();
  await Promise.all(calls);
  assert.ok(text(t) === `ABCDE!g${"h".repeat(2 ** 20)}i`);
});

test("10,000 unawaited appends with 64 descriptors to spare all land, in order", async (t) => {
  const { code, stderr } = await runScript(
    t,
    `import { closeSync, openSync } from "node:fs";
     import { append } from "@headrace/node";
     const taken = [];
     try { for (;;) taken.push(openSync("/dev/null", "r")); } catch {}
     for (const fd of taken.slice(0, 64)) closeSync(fd);
     for (let i = 0; i < 10_000; i++) {
       void append("a", i + "\\n");
       void append("many/" + (i % 200), i + "\\n");
     }`,
    { ulimit: "-n 256", env: { NODE_V8_COVERAGE: "" } },
  );
  assert.equal(code, 0, stderr);
  assert.ok(text(t) === numbers(10_000).join(""));
  for (let file = 0; file < 200; file++) {
    const own = numbers(10_000).filter((_, i) => i % 200 === file);
    assert.equal(text(t, `many/${file}`), own.join(""));
  }
});

test("an aborted append leaves its neighbours alone", async (t) => {
  const signal = AbortSignal.abort(new Error("stop"));
  const path = t.path("a");
  const calls = [append(path, "a"), append(path, "b", { signal }), append(path, "c")];
  await Promise.all([calls[0], rejects(calls[1], signal.reason), calls[2]]);
  assert.equal(text(t), "ac");
});

test("a failure reaches every append that shared it, and later ones work", async (t) => {
  symlinkSync("/dev/full", t.path("a"));
  const failing = ["a", "b"].map((data) => append(t.path("a"), data));
  await Promise.all(failing.map((call) => rejects(call, "ENOSPC", { path: t.path("a") })));
  rmSync(t.path("a"));
  await append(t.path("a"), "c");
  assert.equal(text(t), "c");
});

test("appending a file to itself doubles it, and ends", async (t) => {
  const old = numbers(400_000).join("");
  writeFileSync(t.path("a"), old);
  await append(t.path("a"), read(t.path("a")));
  assert.ok(text(t) === old + old);
});

test("append refuses a folder, bad data and options that it cannot honour", async (t) => {
  await rejects(append(t.dir, "x"), "EISDIR", { path: t.dir });
  await rejects(append(t.path("a"), 5), TypeError, /data/);
  await rejects(append(t.path("a"), "x", { exists: "fail" }), TypeError, /exists is not an option/);
  await rejects(append(t.path("a"), "eA==", { encoding: "base64" }), TypeError, /encoding is not/);
  await rejects(append(t.path("a"), "x", { flag: "ax" }), TypeError, /flag is not an option of/);
  assert.ok(!existsSync(t.path("a")));
  await append(t.path("a"), "é", { encoding: "utf8" });
  assert.equal(text(t), "é");
});

test("append refuses the options of other calls, and passes over a caller's own", async (t) => {
  for (const name of ["lockTimeout", "end", "retries", "bytesPerSecond"]) {
    await rejects(append(t.path("a"), "x", { [name]: 1 }), TypeError, /is not an option of append/);
  }
  await append(t.path("a"), "y", { level: "info" });
  assert.equal(text(t), "y");
});
