import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { lines } from "@headrace/core";
import { read, write } from "@headrace/node";
import { sourceContract } from "../../support/contract.ts";
import {
  assert,
  fc,
  openDescriptors,
  property,
  rejects,
  test,
  throws,
  tick,
} from "../../support/index.ts";
import { startProcess } from "../../support/script.ts";

const content = new Uint8Array(randomBytes(300_000));

function file(t, data: string | Uint8Array = content) {
  fs.writeFileSync(t.path("in"), data);
  return t.path("in");
}

function fifo(t) {
  execFileSync("mkfifo", [t.path("fifo")]);
  return t.path("fifo");
}

sourceContract("read", {
  open: (t, options) => read(file(t), options),
  expected: content,
  takesSignal: true,
  held: (t) => openDescriptors(t.dir),
  stalled: (t, options) => read(fifo(t), options),
  failing: { open: (t) => read(t.path("missing")), good: new Uint8Array(), error: "ENOENT" },
});

test("read gives what slice gives, for any range and chunk size", async (t) => {
  const data = content.slice(0, 500);
  const path = file(t, data);
  await property(
    [fc.nat(600), fc.nat(600), fc.integer({ min: 1, max: 700 })],
    async (start, length, chunkSize) => {
      const chunks = await read(path, { start, end: start + length, chunkSize }).toArray();
      assert.ok(chunks.every((chunk) => chunk.length > 0 && chunk.length <= chunkSize));
      assert.ok(Buffer.concat(chunks).equals(data.slice(start, start + length)));
    },
  );
});

test("read takes a file: URL, also as a string, and an empty file", async (t) => {
  const url = pathToFileURL(file(t, "é"));
  assert.equal(await read(url).text(), "é");
  assert.equal(await read(url.href).text(), "é");
  assert.deepEqual(await read(file(t, "")).toArray(), []);
});

test("a chunk holds no memory beyond its own bytes", async (t) => {
  for (const path of [file(t), "/proc/self/status"]) {
    for await (const chunk of read(path)) assert.equal(chunk.buffer.byteLength, chunk.length);
  }
});

test("bad arguments are refused by name", () => {
  throws(() => read(""), TypeError, /^path/);
  throws(() => read("a\0b"), TypeError, /NUL/);
  throws(() => read(new URL("https://example.com/a")), TypeError, /^path/);
  throws(() => read("a", "utf8"), TypeError, /^options/);
  for (const start of [NaN, -1, 1.5]) throws(() => read("a", { start }), RangeError, /^start/);
  throws(() => read("a", { start: 5, end: 4 }), RangeError, /^end/);
  throws(() => read("a", { chunkSize: 0 }), RangeError, /^chunkSize/);
});

test("a missing file and a folder keep their codes and name the path", async (t) => {
  const path = t.path("missing");
  await rejects(read(path).bytes(), { code: "ENOENT", path }, /missing/);
  await rejects(read(t.dir).bytes(), { code: "EISDIR", path: t.dir });
});

test("break, take and first close the file before the caller goes on", async (t) => {
  const path = file(t, "line\n".repeat(1_000_000));
  for await (const _ of read(path)) {
    assert.ok(openDescriptors(path) > 0);
    break;
  }
  assert.equal(openDescriptors(path), 0);
  assert.equal(await read(path).pipeThrough(lines()).first(), "line");
  assert.equal(openDescriptors(path), 0);
  assert.deepEqual(await read(path).pipeThrough(lines()).take(2).toArray(), ["line", "line"]);
  assert.equal(openDescriptors(path), 0);
});

test("what is appended after opening is not read", async (t) => {
  const path = file(t, "abcdef");
  const seen = await read(path, { chunkSize: 2 })
    .map((chunk) => {
      fs.appendFileSync(path, "more");
      return chunk;
    })
    .text();
  assert.equal(seen, "abcdef");
});

test("a file that shrinks does not pass for a whole one", async (t) => {
  const path = file(t);
  const reading = read(path, { chunkSize: 1000 }).forEach(async () => fs.truncateSync(path, 5000));
  await rejects(reading, { code: "ERR_SOURCE_CHANGED", expected: content.length, actual: 5000 });
  assert.equal(openDescriptors(path), 0);
});

test("files whose size is made up are read to their real end", async (t) => {
  assert.equal(await read("/proc/version").text(), fs.readFileSync("/proc/version", "utf8"));
  assert.deepEqual(await read("/dev/zero", { end: 70_000 }).bytes(), new Uint8Array(70_000));
  const path = "/sys/devices/system/cpu/online";
  if (!fs.existsSync(path)) t.skip("there is no /sys");
  assert.equal(await read(path).text(), fs.readFileSync(path, "utf8"));
});

test("a FIFO is read until its writer leaves, also one that writes nothing", async (t) => {
  const path = fifo(t);
  for (const [script, options, expected] of [
    ["printf ab; sleep 0.05; printf cd", {}, "abcd"],
    [":", {}, ""],
    ["printf abcdef", { start: 3, end: 5, chunkSize: 2 }, "de"],
  ]) {
    const reading = read(path, options).text();
    const writer = startProcess(t, ["sh", "-c", `{ ${script}; } > "$0"`, path], {});
    assert.equal(await reading, expected);
    await writer.exited;
  }
});

test("quiet FIFOs hold no file thread, and abort at once", async (t) => {
  const path = fifo(t);
  const writer = fs.openSync(path, "r+");
  t.defer(() => fs.closeSync(writer));
  const controller = new AbortController();
  const readers = Array.from({ length: 8 }, () =>
    rejects(read(path, controller).bytes(), { name: "AbortError" }),
  );
  await tick(20);
  await write(t.path("other"), "goes through");
  controller.abort();
  await Promise.all(readers);
  assert.equal(openDescriptors(path), 1);
});
