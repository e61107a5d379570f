import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createWriteStream, readFileSync } from "node:fs";
import { get, request as httpRequest } from "node:http";
import { PassThrough, Readable, Writable } from "node:stream";
import { from } from "@headrace/core";
import { fromNodeWritable } from "@headrace/node";
import { probe, sinkContract } from "../../support/contract.ts";
import {
  assert,
  gate,
  openDescriptors,
  rejects,
  runScript,
  serve,
  startScript,
  test,
  throws,
  tick,
} from "../../support/index.ts";
import { closed, plateau, socketPair } from "./sockets.ts";

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(50);
const MIB = 2 ** 20;
const error = new Error("The stream fails");

function* blocks(count = Infinity) {
  for (let n = 0; n < count; n++) yield new Uint8Array(64 * 1024);
}

/** A writable that keeps the very chunks that it is given, and takes a turn for each. */
function collector(options = {}) {
  const chunks = [];
  const write = (chunk, _encoding, done) => void tick().then(() => done(void chunks.push(chunk)));
  return Object.assign(new Writable({ write, ...options }), { chunks });
}

const streams = new Set();
const into = (make, result) => async (flow, options, t) => {
  const stream = make(t);
  streams.add(stream.once("close", () => streams.delete(stream)));
  await flow.pipeTo(fromNodeWritable(stream), options);
  return result?.(stream, t);
};

sinkContract("fromNodeWritable", {
  run: into(
    () => collector(),
    (stream) => stream.chunks,
  ),
  input: TEXT,
  held: () => streams.size,
  failing: {
    run: into(() => new Writable({ write: (_chunk, _encoding, done) => done(error) })),
    error,
  },
  stalled: into(() => new Writable({ write() {} })),
});

sinkContract("fromNodeWritable in object mode", {
  run: into(
    () => collector({ objectMode: true }),
    (stream) => stream.chunks,
  ),
  input: [{ id: 1 }, "two", 0],
  held: () => streams.size,
  stalled: into(() => new Writable({ objectMode: true, write() {} })),
});

test("a file stream is written and closed before pipeTo resolves", async (t) => {
  await from([TEXT, "\ud83d", "\udc0e"]).pipeTo(fromNodeWritable(createWriteStream(t.path("a"))));
  assert.equal(openDescriptors(t.dir), 0);
  assert.equal(readFileSync(t.path("a"), "utf8"), `${TEXT}🐎`);
});

test("a file stream that cannot open fails the pipe, also while the source is quiet", async (t) => {
  const source = probe([], { after: "stall" });
  await rejects(
    from(source).pipeTo(fromNodeWritable(createWriteStream(t.path("no", "a")))),
    "ENOENT",
  );
  assert.equal(source.cancels, 1);
});

test("it is a standard stream: a native pipe and a writer that refills its buffer work", async () => {
  const piped = collector();
  await new Blob([TEXT]).stream().pipeTo(fromNodeWritable(piped));
  assert.equal(`${Buffer.concat(piped.chunks)}`, TEXT);

  const written = collector();
  const writer = fromNodeWritable(written).getWriter();
  const buffer = new Uint8Array(2);
  for (const letter of [97, 98]) await writer.write(buffer.fill(letter));
  await writer.close();
  assert.deepEqual([`${Buffer.concat(written.chunks)}`, written.writableFinished], ["aabb", true]);
});

test("an error in the stream's last step fails the pipe", async () => {
  await rejects(
    from("a").pipeTo(fromNodeWritable(collector({ final: (done) => done(error) }))),
    error,
  );
});

test("when the source fails, the stream gets the good items and is destroyed, not ended", async () => {
  const stream = collector();
  await rejects(from(probe(["a", "b"], { after: error })).pipeTo(fromNodeWritable(stream)), error);
  assert.deepEqual(
    [stream.chunks.join(""), stream.writableEnded, stream.errored],
    ["ab", false, error],
  );
});

test("a stream that someone else destroys or ends is ERR_INCOMPLETE", async () => {
  for (const method of ["destroy", "end"]) {
    const stream = collector();
    const source = probe(["a"], { after: "stall" });
    const piped = from(source).pipeTo(fromNodeWritable(stream));
    await source.stalled;
    stream[method]();
    await rejects(piped, "ERR_INCOMPLETE");
  }
  await rejects(from("a").pipeTo(fromNodeWritable(collector().destroy())), "ERR_INCOMPLETE");
});

test("preventClose leaves the stream open for the next flow", async () => {
  const stream = collector();
  const sink = fromNodeWritable(stream);
  await from("a").pipeTo(sink, { preventClose: true });
  assert.deepEqual([stream.chunks.join(""), stream.writableEnded], ["a", false]);
  await from("b").pipeTo(sink);
  assert.equal(stream.chunks.join(""), "ab");
});

test("a PassThrough that is read later does not hold up the end", async () => {
  const stream = new PassThrough();
  await from("abc").pipeTo(fromNodeWritable(stream));
  assert.equal(await from(stream).text(), "abc");
});

test("a socket gets everything, and its answer can be read meanwhile", async (t) => {
  const { near, far } = await socketPair(t, { allowHalfOpen: true });
  const answer = from(near).text();
  const received = from(far)
    .bytes()
    .then((bytes) => far.end(`${bytes.length}`));
  await Promise.all([from(blocks(100)).pipeTo(fromNodeWritable(near)), received]);
  assert.equal(await answer, `${100 * 64 * 1024}`);
});

test("when the source fails, the peer of a socket sees a reset, not an end", async (t) => {
  const { near, far } = await socketPair(t);
  const heard = gate();
  async function* failing() {
    yield "half";
    await heard;
    throw error;
  }
  await Promise.all([
    rejects(from(failing()).pipeTo(fromNodeWritable(near)), error),
    rejects(from(far).forEach(heard.open), "ECONNRESET"),
  ]);
});

test("the good items before one that is no chunk are written", async () => {
  const stream = new PassThrough({ highWaterMark: MIB });
  let text = "";
  stream.on("data", (chunk) => {
    text += chunk;
  });
  const items = [...Array(100).fill("a"), 5];
  await rejects(from(items).pipeTo(fromNodeWritable(stream)), TypeError);
  assert.equal(text, "a".repeat(100));
});

test("a peer that does not read stops the source, and one that leaves fails the pipe", async (t) => {
  const { near, far } = await socketPair(t);
  far.pause();
  const source = probe(blocks(), { pace: "sync" });
  const piped = from(source).pipeTo(fromNodeWritable(near));
  assert.ok((await plateau(() => source.bytes, 64 * MIB)) < 32 * MIB, `${source.bytes} bytes`);
  far.destroy();
  await rejects(piped, { code: /^(ECONNRESET|EPIPE|ERR_INCOMPLETE)$/ });
  assert.deepEqual([source.releases, near.destroyed], [1, true]);
});

test("an HTTP request and its response are both writables", async (t) => {
  const answered = gate();
  const { url } = await serve(t, async (request, response) => {
    const { length } = await from(request).bytes();
    from([`${length} `, TEXT])
      .pipeTo(fromNodeWritable(response))
      .then(answered.open, answered.fail);
  });
  const request = httpRequest(url, { method: "POST" });
  const text = once(request, "response").then(([response]) => from(response).text());
  await from(blocks(50)).pipeTo(fromNodeWritable(request));
  assert.equal(await text, `${50 * 64 * 1024} ${TEXT}`);
  await answered;
});

test("a client that leaves stops the source of a response", async (t) => {
  const source = probe(blocks(), { pace: "sync" });
  const result = gate();
  const { url } = await serve(t, (_request, response) => {
    from(source).pipeTo(fromNodeWritable(response)).then(result.open, result.fail);
  });
  const [response] = await once(get(url), "response");
  await closed(response.destroy());
  await rejects(result, { code: /^(ECONNRESET|EPIPE|ERR_INCOMPLETE)$/ });
  assert.equal(source.releases, 1);
});

const IMPORTS = `import process from "node:process";
  import { from } from "@headrace/core";
  import { fromNodeWritable } from "@headrace/node";`;

test("stdout and stderr are never closed, and keep no listener", async (t) => {
  const result = await runScript(
    t,
    `${IMPORTS}
    async function* failing() { yield "b"; throw new Error(); }
    for (const stream of [process.stdout, process.stderr]) {
      const listeners = () => stream.eventNames().reduce((sum, name) => sum + stream.listenerCount(name), 0);
      const before = listeners();
      for (let n = 0; n < 12; n++) await from("a").pipeTo(fromNodeWritable(stream));
      await from(failing()).pipeTo(fromNodeWritable(stream)).catch(() => {});
      stream.write("c" + (listeners() - before));
    }`,
  );
  assert.deepEqual(result, {
    code: 0,
    signal: null,
    stdout: "aaaaaaaaaaaabc0",
    stderr: "aaaaaaaaaaaabc0",
  });
});

test("everything is out of stdout before pipeTo resolves, however slow the reader", async (t) => {
  const { child, exited } = startScript(
    t,
    `${IMPORTS}
    console.error("ready");
    await from(Array(300_000).fill("0123456789")).pipeTo(fromNodeWritable(process.stdout));
    process.exit(0);`,
  );
  child.stdout.pause();
  await once(child.stderr, "data");
  await plateau(() => child.stdout.readableLength, Infinity);
  child.stdout.resume();
  assert.equal((await exited).stdout.length, 3_000_000);
});

test("a reader of stdout that leaves, as head does, is EPIPE and stops the source", async (t) => {
  const { child, printed, exited } = startScript(
    t,
    `${IMPORTS}
    function* yes() { try { for (;;) yield "y\\n"; } finally { console.error("released"); } }
    await from(yes()).pipeTo(fromNodeWritable(process.stdout)).catch((error) => console.error(error.code));`,
  );
  await printed("y");
  child.stdout.destroy();
  const { code, stderr } = await exited;
  assert.match(stderr, /^released\n(EPIPE|ECONNRESET)\n$/);
  assert.equal(code, 0);
});

test("fromNodeWritable refuses what cannot be written to, and records for a byte stream", async () => {
  for (const value of [undefined, "out.txt", new WritableStream(), Readable.from([])]) {
    throws(() => fromNodeWritable(value), TypeError, /^writable must be a Node stream/);
  }
  throws(() => fromNodeWritable(collector().end()), TypeError, /has been ended/);
  const stream = collector();
  await rejects(from([{ id: 1 }]).pipeTo(fromNodeWritable(stream)), TypeError, /must be a string/);
  assert.equal(stream.destroyed, true);
});
