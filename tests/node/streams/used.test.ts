import { once } from "node:events";
import { createReadStream, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { PassThrough, Writable } from "node:stream";
import { createGzip } from "node:zlib";
import { from } from "@headrace/core";
import { fromNodeDuplex, write } from "@headrace/node";
import { assert, gate, rejects, serve, test, throws, tick } from "../../support/index.ts";

const ONCE = [TypeError, /read once/];

test("a write that is retried with its closed generator leaves the good file", async (t) => {
  writeFileSync(t.path("a"), "good");
  const data = (function* () {
    yield "new";
  })();
  await rejects(write(t.path("a"), data, { exists: "fail" }), "EEXIST");
  for (const atomic of [true, false]) await rejects(write(t.path("a"), data, { atomic }), ...ONCE);
  assert.equal(readFileSync(t.path("a"), "utf8"), "good");
});

test("a CompressionStream that is used twice makes no second file", async (t) => {
  const pair = new CompressionStream("gzip");
  const save = async (name) => write(t.path(name), from(new Uint8Array(9)).pipeThrough(pair));
  await save("first.gz");
  await rejects(save("second.gz"), ...ONCE);
  assert.deepEqual(readdirSync(t.dir), ["first.gz"]);
});

test("a Node transform that is used twice is refused", async () => {
  const gzip = createGzip();
  await from("a").pipeThrough(fromNodeDuplex(gzip)).bytes();
  throws(() => fromNodeDuplex(gzip), TypeError, /has been ended|read once/);
});

test("a request whose start went to a data listener is refused", async (t) => {
  const [heard, result] = [gate(), gate()];
  const { url } = await serve(t, async (request, response) => {
    request.on("data", () => heard.open());
    await heard;
    result.open(await write(t.path("upload"), request).catch((error) => error));
    response.end();
  });
  async function* body() {
    yield new Uint8Array(9);
    await result;
  }
  await fetch(url, { method: "POST", body: from(body()), duplex: "half" });
  assert.match((await result).message, /"data" listener/);
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a stream that is piped elsewhere is refused, also while that pipe waits", async () => {
  const stream = new PassThrough();
  const full = new Writable({ highWaterMark: 1, write() {} });
  stream.pipe(full);
  stream.write("start ");
  await tick(2);
  stream.end("rest");
  throws(() => from(stream), ...ONCE);
  assert.equal(await from(stream.unpipe(full).pause()).text(), "rest");
});

test("a stream whose header was read on purpose gives the rest", async () => {
  const readers = [
    (stream) => once(stream, "readable").then(() => stream.read(5)),
    (stream) => once(stream, "data"),
    (stream) => new Promise((resolve) => stream.on("data", () => resolve(stream.pause()))),
  ];
  for (const readHeader of readers) {
    const stream = new PassThrough();
    stream.write("head ");
    await readHeader(stream);
    const rest = from(stream);
    stream.end("rest");
    assert.equal(await rest.text(), "rest");
  }
});

test("a listener that is added just before the handover sees all, and takes nothing away", async () => {
  const stream = new PassThrough().end("whole");
  let seen = "";
  stream.on("data", (chunk) => {
    seen += chunk;
  });
  assert.deepEqual([await from(stream).text(), seen], ["whole", "whole"]);
});

test("a stream in text mode gives its text", async (t) => {
  writeFileSync(t.path("latin1"), new Uint8Array([0x63, 0xe9]));
  await write(t.path("utf8"), createReadStream(t.path("latin1"), "latin1"));
  assert.equal(readFileSync(t.path("utf8"), "utf8"), "cé");
});
