import { execFileSync } from "node:child_process";
import { appendFileSync, renameSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { lines } from "@headrace/core";
import { follow } from "@headrace/node";
import { sourceContract } from "../../../support/contract.ts";
import { assert, openDescriptors, rejects, test, throws, until } from "../../../support/index.ts";
import { runScript } from "../../../support/script.ts";

/** Follows the test's `log`, and gives a function that resolves with the next line. */
function tail(t, options = {}) {
  const reader = follow(t.path("log"), { interval: 5, ...options })
    .pipeThrough(lines())
    .getReader();
  t.defer(() => reader.cancel());
  return async () => (await reader.read()).value;
}

sourceContract("follow", {
  open(t, options) {
    writeFileSync(t.path("log"), "some text\n".repeat(10_000));
    return follow(t.path("log"), { from: "start", ...options }).take(2);
  },
  expected: new TextEncoder().encode("some text\n".repeat(10_000)),
  takesSignal: true,
  held: (t) => openDescriptors(t.dir),
  stalled(t) {
    writeFileSync(t.path("log"), "old");
    return follow(t.path("log"));
  },
});

test("follow starts at the end that the file had at the call", async (t) => {
  writeFileSync(t.path("log"), "old\n");
  const next = tail(t);
  appendFileSync(t.path("log"), "one\ntw");
  assert.equal(await next(), "one");
  const second = next();
  appendFileSync(t.path("log"), "o\n");
  assert.equal(await second, "two");
});

test("follow starts at the start or at an offset on request", async (t) => {
  writeFileSync(t.path("log"), "one\ntwo\n");
  assert.equal(await tail(t, { from: "start" })(), "one");
  assert.equal(await tail(t, { from: 4 })(), "two");
  assert.equal(await tail(t, { from: 9000 })(), "one");
});

test("follow waits for a file that does not exist yet, and reads all of it", async (t) => {
  const first = tail(t)();
  setTimeout(() => writeFileSync(t.path("log"), "first\n"), 20);
  assert.equal(await first, "first");
});

test("follow starts again after a truncation", async (t) => {
  writeFileSync(t.path("log"), "a long first line\n");
  const next = tail(t, { from: "start" });
  await next();
  truncateSync(t.path("log"));
  appendFileSync(t.path("log"), "short\n");
  assert.equal(await next(), "short");
});

test("follow notices a truncation that the file has outgrown since the last look", async (t) => {
  writeFileSync(t.path("log"), "one\n");
  const next = tail(t, { from: "start" });
  await next();
  writeFileSync(t.path("log"), "longer than before\n");
  assert.equal(await next(), "longer than before");
});

test("follow finishes a rotated file before it moves on to the new one", async (t) => {
  writeFileSync(t.path("log"), "one\n");
  const next = tail(t, { from: "start" });
  await next();
  renameSync(t.path("log"), t.path("log.1"));
  writeFileSync(t.path("log"), "");
  const late = next();
  setTimeout(() => appendFileSync(t.path("log.1"), "two\n"), 30);
  assert.equal(await late, "two");
  appendFileSync(t.path("log.1"), "three\n");
  appendFileSync(t.path("log"), "four\n");
  assert.deepEqual([await next(), await next()], ["three", "four"]);
  assert.equal(openDescriptors(t.path("log.1")), 0);
});

test("follow picks up a file that was deleted and made again", async (t) => {
  writeFileSync(t.path("log"), "one\n");
  const next = tail(t, { from: "start" });
  await next();
  rmSync(t.path("log"));
  const again = next();
  setTimeout(() => writeFileSync(t.path("log"), "one\n"), 20);
  assert.equal(await again, "one");
});

test("a file that is rotated before the first read is read from its start", async (t) => {
  writeFileSync(t.path("log"), "old\n");
  const next = tail(t);
  renameSync(t.path("log"), t.path("log.1"));
  writeFileSync(t.path("log"), "brand new\n");
  assert.equal(await next(), "brand new");
});

test("follow delivers a large file once, in chunks that stay as they are", async (t) => {
  const text = Array.from({ length: 50_000 }, (_, i) => `${i}\n`).join("");
  writeFileSync(t.path("log"), text);
  const chunks = [];
  let size = 0;
  for await (const chunk of follow(t.path("log"), { from: "start" })) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= text.length) break;
  }
  assert.equal(await new Blob(chunks).text(), text);
  assert.equal(openDescriptors(t.dir), 0);
});

test("follow reads past 4 GiB", async (t) => {
  writeFileSync(t.path("log"), "");
  truncateSync(t.path("log"), 2 ** 32 + 5);
  const next = tail(t);
  appendFileSync(t.path("log"), "far\n");
  assert.equal(await next(), "far");
});

test("an abort ends a quiet follow and closes the file", async (t) => {
  writeFileSync(t.path("log"), "");
  const controller = new AbortController();
  const done = follow(t.path("log"), { signal: controller.signal, interval: 60_000 }).toArray();
  await until(() => openDescriptors(t.dir) === 1);
  const reason = new Error("enough");
  controller.abort(reason);
  await rejects(done, reason);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a follow that nobody waits on does not keep the process alive", async (t) => {
  writeFileSync(t.path("log"), "x");
  const { code, stdout } = await runScript(
    t,
    `import { follow } from "@headrace/node";
     globalThis.reader = follow("log", { from: "start" }).getReader();
     console.log(String((await globalThis.reader.read()).value.length));`,
  );
  assert.deepEqual([code, stdout], [0, "1\n"]);
});

test("follow refuses a folder, a pipe and bad options", async (t) => {
  execFileSync("mkfifo", [t.path("pipe")]);
  await rejects(follow(t.dir).first(), "EISDIR", { path: t.dir });
  await rejects(follow(t.path("pipe")).first(), "ERR_UNSUPPORTED", /read\(\)/);
  throws(() => follow("log", { from: "middle" }), TypeError, /from must be "start", "end"/);
  throws(() => follow("log", { from: -1 }), RangeError, /from/);
  throws(() => follow("log", { interval: 0 }), RangeError, /interval/);
  assert.equal(openDescriptors(t.dir), 0);
});

test("a file that is rewritten between the call and the first read is read from its start", async (t) => {
  for (const from of ["end", 4]) {
    for (const rewrite of [() => {}, rmSync]) {
      writeFileSync(t.path("log"), "old\n");
      const next = tail(t, { from });
      rewrite(t.path("log"));
      writeFileSync(t.path("log"), "a longer first line\n");
      assert.equal(await next(), "a longer first line");
    }
  }
});

test("an offset that the file did not reach at the call is no place in what comes later", async (t) => {
  const missing = tail(t, { from: 4 });
  writeFileSync(t.path("log"), "ab");
  const short = tail(t, { from: 4 });
  writeFileSync(t.path("log"), "first line\n");
  assert.deepEqual([await missing(), await short()], ["first line", "first line"]);
});

test("follow refuses options that it cannot honour", () => {
  for (const name of ["start", "end", "maxBytes", "idleTimeout", "encoding"]) {
    throws(() => follow("log", { [name]: 1 }), TypeError, /is not an option of follow/);
  }
});

test("follow finishes a file that was rotated between the call and the first read", async (t) => {
  for (const [from, first] of [
    ["end", "one"],
    ["start", "old"],
  ]) {
    writeFileSync(t.path("log"), "old\n");
    const flow = follow(t.path("log"), { from, interval: 5 }).pipeThrough(lines());
    appendFileSync(t.path("log"), "one\n");
    renameSync(t.path("log"), t.path("rotated"));
    writeFileSync(t.path("log"), "two\n");
    const expected = [...new Set([first, "one", "two"])];
    assert.deepEqual(await flow.take(expected.length).toArray(), expected);
  }
});

test("follow does not take another file for the one that was deleted before the first read", async (t) => {
  writeFileSync(t.path("log"), "old\n");
  const next = tail(t);
  // The same inode with other content, as after a deletion whose number is used again.
  renameSync(t.path("log"), t.path("other"));
  writeFileSync(t.path("other"), "nothing to do with it\n");
  writeFileSync(t.path("log"), "new\n");
  assert.equal(await next(), "new");
});
