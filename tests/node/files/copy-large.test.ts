import { createHash, randomBytes } from "node:crypto";
import {
  appendFileSync,
  chmodSync,
  readdirSync,
  readFileSync,
  renameSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import process from "node:process";
import { copy, write } from "@headrace/node";
import { MIN_THREAD_SIZE } from "../../../packages/node/src/files/copy-thread.ts";
import {
  assert,
  listenerCount,
  openDescriptors,
  rejects,
  runScript,
  runtime,
  test,
} from "../../support/index.ts";

const noise = randomBytes(MIN_THREAD_SIZE + 5);

function assertUntouched(t) {
  assert.deepEqual(readdirSync(t.dir).sort(), ["a", "b"]);
  assert.equal(readFileSync(t.path("b"), "utf8"), "old");
  assert.equal(openDescriptors(t.dir), 0);
}

testCopy("a large copy", noise.subarray(0, 24 * 2 ** 20 + 5));
testCopy("a copy on a thread", noise);

function testCopy(what, bytes) {
  const SIZE = bytes.length;

  /** Copies a large file `a` over `b`, and calls `midway` once, when the first block is written. */
  function copyOver(t, midway, options = {}) {
    writeFileSync(t.path("a"), bytes);
    chmodSync(t.path("a"), 0o4644);
    writeFileSync(t.path("b"), "old");
    let calls = 0;
    const onProgress = (report) => calls++ === 0 && midway(report);
    return copy(t.path("a"), t.path("b"), { durable: false, onProgress, ...options });
  }

  test(`${what} has every byte, and reports its progress`, async (t) => {
    const reports = [];
    const written = await copyOver(t, undefined, { onProgress: (report) => reports.push(report) });
    assert.deepEqual(written, { path: t.path("b"), bytes: SIZE });
    assert.ok(readFileSync(t.path("b")).equals(bytes));
    assert.ok(reports[0].bytes < SIZE);
    assert.equal(reports[0].total, SIZE);
    assert.deepEqual([reports.at(-1).bytes, reports.at(-1).done], [SIZE, true]);
    assert.equal(openDescriptors(t.dir), 0);
  });

  test(`${what} is private until it is whole, and then has the source's mode`, async (t) => {
    const modeOf = (name) => statSync(t.path(name)).mode & 0o7777;
    let modes;
    await copyOver(t, () => {
      modes = readdirSync(t.dir)
        .filter((name) => name.endsWith(".tmp"))
        .map(modeOf);
    });
    assert.deepEqual([modes, modeOf("b")], [[0o600], 0o644]);
  });

  test(`${what} fails if its source shrinks`, async (t) => {
    const copying = copyOver(t, () => truncateSync(t.path("a"), 10));
    await rejects(copying, { code: "ERR_SOURCE_CHANGED" });
    assertUntouched(t);
  });

  test(`${what} leaves out what is appended to its source meanwhile`, async (t) => {
    await copyOver(t, () => appendFileSync(t.path("a"), "more"));
    assert.ok(readFileSync(t.path("b")).equals(bytes));
  });

  test(`${what} gets the old content of a source that is written in place`, async (t) => {
    let writing;
    await copyOver(t, () => {
      writing = write(t.path("a"), "new", { atomic: false });
    });
    await writing;
    assert.ok(readFileSync(t.path("b")).equals(bytes));
  });

  test(`${what} stops at an abort`, async (t) => {
    const controller = new AbortController();
    const { signal } = controller;
    const reason = new Error("stop");
    const copying = copyOver(t, () => controller.abort(reason), { signal });
    await assert.rejects(copying, (thrown) => thrown === reason);
    assertUntouched(t);
    assert.equal(listenerCount(signal), 0);
  });

  test(`${what} fails with the error of onProgress`, async (t) => {
    const error = new Error("no");
    const copying = copyOver(t, () => {
      throw error;
    });
    await assert.rejects(copying, (thrown) => thrown === error);
    assertUntouched(t);
  });

  test(`${what} over maxBytes is refused before it writes`, async (t) => {
    const copying = copyOver(t, () => assert.fail("a block was written"), { maxBytes: SIZE - 1 });
    await rejects(copying, { code: "ERR_LIMIT" });
    assertUntouched(t);
  });

  test(`a full disk fails ${what}, which names its target`, async (t) => {
    writeFileSync(t.path("a"), bytes);
    writeFileSync(t.path("b"), "old");
    const { stdout, stderr } = await runScript(
      t,
      `import { copy } from "@headrace/node";
     await copy("a", "b").catch((error) => console.log(error.code, error.path));`,
      { ulimit: "-f 6000" },
    );
    assert.equal(stdout, "EFBIG b\n", stderr);
    assertUntouched(t);
  });
}

/** Writes the file `a`, and returns a check that each of `names` has its content. */
function hugeSource(t) {
  writeFileSync(t.path("a"), noise);
  return (...names) => {
    for (const name of names) assert.ok(readFileSync(t.path(name)).equals(noise), name);
    assert.equal(openDescriptors(t.dir), 0);
  };
}

test("a huge copy is made by a thread that opens the files for itself", async (t) => {
  const assertCopied = hugeSource(t);
  const counts = [];
  await copy(t.path("a"), t.path("b"), { onProgress: () => counts.push(openDescriptors(t.dir)) });
  assert.equal(counts[0], 4);
  assertCopied("b");
});

test("huge copies at once share no thread, and are all whole", async (t) => {
  const assertCopied = hugeSource(t);
  await Promise.all(["b", "c", "d"].map((name) => copy(t.path("a"), t.path(name))));
  assertCopied("b", "c", "d");
});

test("a huge copy can be hashed, or written in place", async (t) => {
  const assertCopied = hugeSource(t);
  const { hash } = await copy(t.path("a"), t.path("b"), { hash: "md5" });
  assert.equal(hash, createHash("md5").update(noise).digest("hex"));
  await copy(t.path("a"), t.path("c"), { atomic: false });
  assertCopied("b", "c");
});

if (runtime === "node") {
  test("a source that is replaced before the thread opens it is still copied whole", async (t) => {
    const assertCopied = hugeSource(t);
    writeFileSync(t.path("other"), "");
    truncateSync(t.path("other"), noise.length);
    process.once("worker", () => renameSync(t.path("other"), t.path("a")));
    await copy(t.path("a"), t.path("b"));
    assert.deepEqual(readdirSync(t.dir).sort(), ["a", "b"]);
    assertCopied("b");
  });

  test("a copy goes on if its thread is ended midway", async (t) => {
    const assertCopied = hugeSource(t);
    let worker;
    process.once("worker", (started) => {
      worker = started;
    });
    await copy(t.path("a"), t.path("b"), { onProgress: () => worker.terminate() });
    assertCopied("b");
  });

  test("the thread of a copy runs none of the program's preloaded modules", async (t) => {
    const assertCopied = hugeSource(t);
    const loads = t.path("loads");
    writeFileSync(
      t.path("preload.cjs"),
      `require("fs").appendFileSync(${JSON.stringify(loads)}, "x")`,
    );
    const { stdout, stderr } = await runScript(
      t,
      `import { readFileSync } from "node:fs";
       import { copy } from "@headrace/node";
       const before = readFileSync("loads", "utf8");
       await copy("a", "b");
       console.log(before !== "", readFileSync("loads", "utf8") === before);`,
      { env: { NODE_OPTIONS: "--require ./preload.cjs" } },
    );
    assert.equal(stdout, "true true\n", stderr);
    assertCopied("b");
  });
}
