import { execFileSync } from "node:child_process";
import fs from "node:fs";
import process from "node:process";
import { from } from "@headrace/core";
import {
  append,
  copy,
  copyTree,
  openWriter,
  read,
  spool,
  walk,
  write,
  writeAt,
} from "@headrace/node";
import {
  assert,
  gate,
  listenerCount,
  openDescriptors,
  rejects,
  test,
  tick,
} from "../../support/index.ts";

const text = (path) => fs.readFileSync(path, "utf8");

test("an array that is emptied after the call is written as it was", async (t) => {
  const rows = ["a", "b"];
  const path = t.path("out");
  const writes = [write(path, rows), append(path, rows), writeAt(path, 4, rows)];
  rows.length = 0;
  await Promise.all(writes);
  assert.equal(text(path), "ababab");
});

test("the options of node:fs are refused, and the file is kept", async (t) => {
  const path = t.path("out");
  await write(path, "old", { encoding: "utf8" });
  for (const options of [{ flag: "a" }, { flags: "r+" }, { start: 1 }, { encoding: "base64" }]) {
    const message = new RegExp(`^${Object.keys(options)[0]} is not an option`);
    await rejects(write(path, "bmV3", options), message);
    await rejects(writeAt(path, 0, "bmV3", options), message);
    await rejects(openWriter(path, options), message);
  }
  assert.deepEqual([fs.readdirSync(t.dir), text(path)], [["out"], "old"]);
});

test("a URL that is no file: URL does not become a local path", async (t) => {
  await rejects(write("s3://bucket/key", "x"), /^path must be .* starts with "s3:\/\/"/);
  assert.equal(text((await write(`${t.dir}/s3://key`, "x")).path), "x");
});

test("a flow's signal ends the wait for a turn, before or after the data", async (t) => {
  const path = t.path("out");
  const held = gate();
  const first = append(path, from(["old", held]));
  const stop = new AbortController();
  const ended = gate();
  function* source() {
    yield "new";
    ended.open();
  }
  const flow = () => from(source(), { signal: stop.signal }).map((chunk) => chunk);
  const writes = [write(path, flow()), append(path, flow())];
  await ended;
  await tick(5);
  const reason = new Error("Stopped");
  stop.abort(reason);
  await Promise.all(writes.map((writing) => rejects(writing, reason)));
  held.open("");
  await first;
  assert.deepEqual([fs.readdirSync(t.dir), text(path)], [["out"], "old"]);
});

test("a flow's signal ends the wait for a FIFO's reader, and keeps no listener", async (t) => {
  execFileSync("mkfifo", [t.path("fifo")]);
  const stop = new AbortController();
  const { signal } = stop;
  await write(t.path("out"), from(["x"], { signal }));
  assert.equal(listenerCount(signal), 0);
  const writing = write(t.path("fifo"), from("x", { signal }));
  setTimeout(() => stop.abort(), 50);
  await rejects(writing, { name: "AbortError" });
});

test("bytes in memory go into a file that is being read without a temp file", async (t) => {
  const path = t.path("out");
  await write(path, "abcd");
  const { TMPDIR } = process.env;
  process.env.TMPDIR = `${path}/nowhere`;
  try {
    await read(path, { chunkSize: 2 })
      .map((chunk) => chunk.reverse())
      .forEach(async (chunk, index) => {
        await writeAt(path, index * 2, chunk);
      });
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
  assert.equal(text(path), "badc");
});

test("in place, the mode is set before any byte is written", async (t) => {
  fs.writeFileSync(t.path("out"), "", { mode: 0o644 });
  await using _writer = await openWriter(t.path("out"), { atomic: false, mode: 0o600 });
  assert.equal(fs.statSync(t.path("out")).mode & 0o777, 0o600);
});

test("a writer in place keeps the writes before a failure or an abort", async (t) => {
  const failure = new Error("Source failed");
  function* failing() {
    yield* ["a", "b"];
    throw failure;
  }
  await rejects(from(failing()).pipeTo(await openWriter(t.path("a"), { atomic: false })), failure);
  const writer = await openWriter(t.path("b"), { atomic: false });
  await writer.write("ab");
  await writer.abort(failure);
  await rejects(writer.close(), failure);
  assert.deepEqual([text(t.path("a")), text(t.path("b")), openDescriptors(t.dir)], ["ab", "ab", 0]);
});

test("a writer does not take a Blob for a command", async (t) => {
  await using writer = await openWriter(t.path("out"));
  await rejects(writer.write(new Blob(["x"])), /this one is a Blob/);
  await from(new Blob(["x"])).pipeTo(writer, { preventClose: true });
  await writer.close();
  assert.equal(text(t.path("out")), "x");
});

test("an option that means something elsewhere is refused, and a caller's own is ignored", async (t) => {
  const [source, path] = [t.path("in/a"), t.path("out")];
  await write(source, "x", { label: "mine" });
  const calls = [
    ["write", (options) => write(path, "x", options), ["lockTimeout", "end", "bytesPerSecond"]],
    ["writeAt", (options) => writeAt(path, 0, "x", options), ["end", "retries"]],
    ["copy", (options) => copy(source, path, options), ["start", "end", "glob", "encoding"]],
    ["copyTree", (options) => copyTree(t.path("in"), path, options), ["onError", "maxBytes"]],
    ["spool", (options) => spool("x", { dir: path, ...options }), ["idleTimeout", "durable"]],
    ["read", async (options) => read(source, options), ["maxBytes", "integrity", "encoding"]],
    ["walk", async (options) => walk(t.dir, options), ["onError", "onProgress"]],
  ];
  for (const [call, run, names] of calls) {
    for (const name of names) {
      const value = { onError: String, durable: true, encoding: "latin1" }[name] ?? 1;
      await rejects(
        run({ [name]: value }),
        TypeError,
        new RegExp(`^${name} is not an option of ${call}\\b`),
      );
    }
  }
  assert.deepEqual(fs.readdirSync(t.dir), ["in"]);
  assert.equal(await read(source, { label: "mine", encoding: "utf8" }).text(), "x");
});
