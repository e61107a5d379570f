import { randomBytes } from "node:crypto";
import {
  appendFileSync,
  chmodSync,
  readdirSync,
  readFileSync,
  statSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { copy, write } from "@headrace/node";
import {
  assert,
  listenerCount,
  openDescriptors,
  rejects,
  runScript,
  test,
} from "../../support/index.ts";

const SIZE = 24 * 2 ** 20 + 5;
const bytes = randomBytes(SIZE);

/** Copies a large file `a` over `b`, and calls `midway` once, when the first block is written. */
function copyOver(t, midway, options = {}) {
  writeFileSync(t.path("a"), bytes);
  chmodSync(t.path("a"), 0o4644);
  writeFileSync(t.path("b"), "old");
  let calls = 0;
  const onProgress = (report) => calls++ === 0 && midway(report);
  return copy(t.path("a"), t.path("b"), { durable: false, onProgress, ...options });
}

function assertUntouched(t) {
  assert.deepEqual(readdirSync(t.dir).sort(), ["a", "b"]);
  assert.equal(readFileSync(t.path("b"), "utf8"), "old");
  assert.equal(openDescriptors(t.dir), 0);
}

test("a large copy has every byte, and reports its progress", async (t) => {
  const reports = [];
  const written = await copyOver(t, undefined, { onProgress: (report) => reports.push(report) });
  assert.deepEqual(written, { path: t.path("b"), bytes: SIZE });
  assert.ok(readFileSync(t.path("b")).equals(bytes));
  assert.ok(reports[0].bytes < SIZE);
  assert.equal(reports[0].total, SIZE);
  assert.deepEqual([reports.at(-1).bytes, reports.at(-1).done], [SIZE, true]);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a large copy is private until it is whole, and then has the source's mode", async (t) => {
  const modeOf = (name) => statSync(t.path(name)).mode & 0o7777;
  let modes;
  await copyOver(t, () => {
    modes = readdirSync(t.dir)
      .filter((name) => name.endsWith(".tmp"))
      .map(modeOf);
  });
  assert.deepEqual([modes, modeOf("b")], [[0o600], 0o644]);
});

test("a large copy fails if its source shrinks", async (t) => {
  const copying = copyOver(t, () => truncateSync(t.path("a"), 10));
  await rejects(copying, { code: "ERR_SOURCE_CHANGED" });
  assertUntouched(t);
});

test("a large copy leaves out what is appended to its source meanwhile", async (t) => {
  await copyOver(t, () => appendFileSync(t.path("a"), "more"));
  assert.ok(readFileSync(t.path("b")).equals(bytes));
});

test("a large copy gets the old content of a source that is written in place", async (t) => {
  let writing;
  await copyOver(t, () => {
    writing = write(t.path("a"), "new", { atomic: false });
  });
  await writing;
  assert.ok(readFileSync(t.path("b")).equals(bytes));
});

test("a large copy stops at an abort", async (t) => {
  const controller = new AbortController();
  const { signal } = controller;
  const reason = new Error("stop");
  const copying = copyOver(t, () => controller.abort(reason), { signal });
  await assert.rejects(copying, (thrown) => thrown === reason);
  assertUntouched(t);
  assert.equal(listenerCount(signal), 0);
});

test("a large copy fails with the error of onProgress", async (t) => {
  const error = new Error("no");
  const copying = copyOver(t, () => {
    throw error;
  });
  await assert.rejects(copying, (thrown) => thrown === error);
  assertUntouched(t);
});

test("a large copy over maxBytes is refused before it writes", async (t) => {
  const copying = copyOver(t, () => assert.fail("a block was written"), { maxBytes: SIZE - 1 });
  await rejects(copying, { code: "ERR_LIMIT" });
  assertUntouched(t);
});

test("a full disk fails a large copy, which names its target", async (t) => {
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
