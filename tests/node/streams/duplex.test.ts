import { Buffer } from "node:buffer";
import { createCipheriv, createDecipheriv, createHash } from "node:crypto";
import { PassThrough, Readable, Transform, Writable } from "node:stream";
import { createBrotliCompress, createBrotliDecompress } from "node:zlib";
import { from, lines } from "@headrace/core";
import { fromNodeDuplex } from "@headrace/node";
import { parse } from "csv-parse";
import { probe, stageContract } from "../../support/contract.ts";
import { outcome } from "../../support/cuts.ts";
import { assert, rejects, test, throws, tick } from "../../support/index.ts";
import { closed, plateau, socketPair } from "./sockets.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(50);
const MIB = 2 ** 20;
const error = new Error("The stream fails");

function* blocks(count = Infinity) {
  for (let n = 0; n < count; n++) yield new Uint8Array(64 * 1024).fill(n);
}

stageContract("fromNodeDuplex", {
  make: () => fromNodeDuplex(new PassThrough()),
  input: TEXT,
  expected: TEXT,
});

const double = (n, done) => (n === 0 ? done(error) : done(null, n * 2));
const paces = { sync: double, async: (n, done) => void tick().then(() => double(n, done)) };
for (const [pace, step] of Object.entries(paces)) {
  const transform = (n, _encoding, done) => step(n, done);
  stageContract(`fromNodeDuplex (objects, ${pace})`, {
    make: () => fromNodeDuplex(new Transform({ objectMode: true, transform })),
    input: [1, 2, 3],
    expected: [2, 4, 6],
    bad: { input: [1, 2, 0, 3], good: [2, 4], error },
  });
}

test("the runtime's own transforms work as stages", async () => {
  const key = ["aes-128-cbc", Buffer.alloc(16, 1), Buffer.alloc(16, 2)];
  const streams = [
    createBrotliCompress(),
    createCipheriv(...key),
    createDecipheriv(...key),
    createBrotliDecompress(),
  ];
  const flow = streams.reduce(
    (flow, stream) => flow.pipeThrough(fromNodeDuplex(stream)),
    from(TEXT),
  );
  assert.equal(await flow.text(), TEXT);
  const digest = await from(TEXT)
    .pipeThrough(fromNodeDuplex(createHash("sha1")))
    .bytes();
  assert.equal(Buffer.from(digest).toString("hex"), createHash("sha1").update(TEXT).digest("hex"));
});

test("a parser from another library gives its good records and then its own error", async () => {
  const { items, error } = await outcome(["a,b\n1,", "2\n3\n4,5\n"], fromNodeDuplex(parse()));
  assert.deepEqual(items, [
    ["a", "b"],
    ["1", "2"],
  ]);
  assert.equal(error.code, "CSV_RECORD_INCONSISTENT_FIELDS_LENGTH");
});

test("a transform is destroyed on early exit, and never flushed when its source fails", async () => {
  const make = () => new PassThrough({ flush: (done) => done(null, "the end") });
  const left = make();
  await from(blocks()).pipeThrough(fromNodeDuplex(left)).first();
  assert.equal(left.closed, true);
  const result = await outcome(probe(["a"], { after: error }), fromNodeDuplex(make()));
  assert.deepEqual([result.items.join(""), result.error], ["a", error]);
});

test("an error in a transform's flush comes after its output", async () => {
  const result = await outcome(
    ["a"],
    fromNodeDuplex(new PassThrough({ flush: (done) => done(error) })),
  );
  assert.deepEqual([result.items.join(""), result.error], ["a", error]);
});

test("a transform that throws, or is given null, fails the flow after its good items", async () => {
  const transform = (text, _encoding, done) => done(null, JSON.parse(text));
  const parser = fromNodeDuplex(new Transform({ objectMode: true, transform }));
  const thrown = await outcome(["1", "{"], parser);
  assert.deepEqual([thrown.items, thrown.error.name], [[1], "SyntaxError"]);
  const refused = await outcome([1, null], fromNodeDuplex(new PassThrough({ objectMode: true })));
  assert.deepEqual([refused.items, refused.error.code], [[1], "ERR_STREAM_NULL_VALUES"]);
});

test("the peer of a socket that is left before the input ends sees a reset, not an end", async (t) => {
  const { near, far } = await socketPair(t);
  const peer = from(far).forEach(() => void far.write("go on"));
  const talk = from(probe(["half"], { after: "stall" })).pipeThrough(fromNodeDuplex(near));
  await Promise.all([talk.first(), rejects(peer, "ECONNRESET")]);
});

test("a socket echoes far more than its buffers hold, and is closed afterwards", async (t) => {
  const { near, far } = await socketPair(t);
  far.pipe(far);
  const echo = await from(blocks(300)).pipeThrough(fromNodeDuplex(near)).bytes();
  assert.ok(Buffer.concat([...blocks(300)]).equals(echo));
  assert.equal(near.destroyed, true);
});

test("a stalled consumer holds up the source, through the peer and back", async (t) => {
  const { near, far } = await socketPair(t);
  far.pipe(far);
  const source = probe(blocks(), { pace: "sync" });
  const reader = from(source).pipeThrough(fromNodeDuplex(near)).getReader();
  await reader.read();
  assert.ok((await plateau(() => source.bytes, 128 * MIB)) < 64 * MIB, `${source.bytes} bytes`);
  await reader.cancel();
  assert.deepEqual([source.releases, near.destroyed], [1, true]);
  await closed(far.resume());
});

test("a peer that answers only after the end of the input is heard", async (t) => {
  const { near, far } = await socketPair(t, { allowHalfOpen: true });
  const peer = from(far)
    .text()
    .then((text) => far.end(text.toUpperCase()));
  const [answer] = await Promise.all([
    from(["a", "b"]).pipeThrough(fromNodeDuplex(near)).text(),
    peer,
  ]);
  assert.equal(answer, "AB");
});

test("a half-open peer that ends first still gets all of the input", async (t) => {
  const { near, far } = await socketPair(t, { allowHalfOpen: true });
  const received = from(far.end("bye")).bytes();
  assert.equal(await from(blocks(200)).pipeThrough(fromNodeDuplex(near)).text(), "bye");
  assert.equal((await received).length, 200 * 64 * 1024);
});

test("a peer that hangs up before the input ends is ERR_INCOMPLETE, after its last words", async (t) => {
  const { near, far } = await socketPair(t);
  far.once("data", () => far.end("bye\n"));
  const source = probe(["hello"], { after: "stall" });
  const { items, error } = await outcome(from(source).pipeThrough(fromNodeDuplex(near)), lines());
  assert.deepEqual([items, error.code, source.cancels], [["bye"], "ERR_INCOMPLETE", 1]);
});

test("fromNodeDuplex refuses a stream that has only one side", () => {
  for (const value of [undefined, Readable.from([]), new Writable(), new TransformStream()]) {
    throws(() => fromNodeDuplex(value), TypeError, /^duplex must be a Node stream/);
  }
});
