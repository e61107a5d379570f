import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createReadStream, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get, request as httpRequest } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { from, lines, progress } from "@headrace/core";
import { write } from "@headrace/node";
import { sourceContract } from "../../support/contract.ts";
import { outcome } from "../../support/cuts.ts";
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

const TEXT = "Příliš žluťoučký kůň 🐎\n".repeat(5000);
const MIB = 2 ** 20;
const error = new Error("The stream fails");

let opened = 0;
/** An object stream that counts as open from its first read, and takes a turn to close. */
function objects(items, atEnd = (stream) => stream.push(null)) {
  let read = false;
  return new Readable({
    objectMode: true,
    read() {
      if (read) return;
      read = true;
      opened++;
      for (const item of items) this.push(item);
      atEnd(this);
    },
    destroy(cause, done) {
      void tick().then(() => {
        if (read) opened--;
        done(cause);
      });
    },
  });
}

sourceContract("from(a Node readable)", {
  open: (_t, options) => from(objects([1, 0, "", 4]), options),
  expected: [1, 0, "", 4],
  takesSignal: true,
  held: () => opened,
  stalled: () => from(objects([1], () => {})),
  failing: {
    open: () => from(objects([1, 2], (stream) => stream.destroy(error))),
    good: [1, 2],
    error,
  },
});

sourceContract("from(a socket)", {
  async open(t, options) {
    const { near, far } = await socketPair(t);
    far.end(TEXT);
    return from(near, options);
  },
  expected: TEXT,
  takesSignal: true,
  stalled: async (t) => from((await socketPair(t)).near),
});

test("a file stream is closed before the caller goes on, at its end or early", async (t) => {
  writeFileSync(t.path("a.txt"), TEXT);
  assert.equal(await from(createReadStream(t.path("a.txt"))).text(), TEXT);
  assert.equal(openDescriptors(t.dir), 0);
  await from(createReadStream(t.path("a.txt"))).first();
  assert.equal(openDescriptors(t.dir), 0);
});

test("an error that comes before the first read is kept for it", async (t) => {
  const missing = createReadStream(t.path("missing"));
  const flow = from(missing);
  await closed(missing);
  await rejects(flow.text(), "ENOENT");
  await rejects(from(new PassThrough().on("error", () => {}).destroy(error)).text(), error);
});

test("a stream that is destroyed without an error is ERR_INCOMPLETE, after what it held", async () => {
  const result = await outcome(
    objects([1, 2], (stream) => stream.destroy()),
    new TransformStream(),
  );
  assert.deepEqual([result.items, result.error.code], [[1, 2], "ERR_INCOMPLETE"]);
});

test("a Node stream is read once", async () => {
  const stream = Readable.from(["a"]);
  const flow = from(stream);
  throws(() => from(stream), TypeError, /read once/);
  assert.equal(await flow.text(), "a");
  const drained = Readable.from(["a"]).resume();
  await once(drained, "end");
  throws(() => from(drained), TypeError, /read once/);
});

test("no listener stays on a stream that has been read or left", async () => {
  for (const method of ["toArray", "first"]) {
    const stream = objects([1, 2, 3]);
    await from(stream)[method]();
    assert.deepEqual(
      stream.eventNames().filter((name) => stream.listenerCount(name)),
      [],
    );
  }
});

test("the output of a child that exits before the first read is not lost", async () => {
  const child = spawn("echo", ["hello"]);
  const output = from(child.stdout);
  await once(child, "exit");
  await tick(3);
  assert.equal(await output.text(), "hello\n");
});

test("a socket that had started to read, and was then paused, is read on", async (t) => {
  const { near, far } = await socketPair(t);
  near.read(0);
  const first = from(near.pause()).first();
  await tick(3);
  far.write("late");
  assert.equal(`${await first}`, "late");
});

test("leaving a socket early closes the connection", async (t) => {
  const { near, far } = await socketPair(t);
  far.resume().write("one\ntwo\n");
  assert.equal(await from(near).pipeThrough(lines()).first(), "one");
  assert.equal(near.destroyed, true);
  await closed(far);
});

test("a half-open socket can still answer after it has been read to its end", async (t) => {
  const { near, far } = await socketPair(t, { allowHalfOpen: true });
  far.end("question");
  near.end(`${await from(near).text()} answered`);
  assert.equal(await from(far).text(), "question answered");
});

test("a connection that is reset is an error, not an end", async (t) => {
  const { near, far } = await socketPair(t);
  far.write("part");
  await rejects(
    from(near).forEach(() => void far.resetAndDestroy()),
    "ECONNRESET",
  );
});

test("a stalled consumer holds up the peer of a socket", async (t) => {
  const { near, far } = await socketPair(t);
  let sent = 0;
  const send = (failure?) =>
    failure || far.write(Buffer.alloc(MIB), (cause) => send(cause || ++sent > 64));
  send();
  const reader = from(near).getReader();
  await reader.read();
  assert.ok((await plateau(() => sent, 64)) < 32, `${sent} MiB were taken`);
  await reader.cancel();
});

test("stdin is read to its end", async (t) => {
  const script = `import process from "node:process";
    import { from } from "@headrace/core";
    console.log(String((await from(process.stdin).text()).length));`;
  assert.equal((await runScript(t, script, { input: TEXT })).stdout, `${TEXT.length}\n`);
});

test("leaving stdin early lets the process end, though the pipe stays open", async (t) => {
  const { child, exited } = startScript(
    t,
    `import process from "node:process";
    import { from, lines } from "@headrace/core";
    console.log(await from(process.stdin).pipeThrough(lines()).first());`,
  );
  child.stdin.write("one\ntwo\n");
  assert.deepEqual(await exited, { code: 0, signal: null, stdout: "one\n", stderr: "" });
});

/** Sends a whole body before it looks at the answer, as simple clients do. */
async function post(url, body, headers = {}) {
  const request = httpRequest(url, { method: "POST", headers });
  const answered = once(request, "response");
  await new Promise((resolve) => request.end(body, resolve));
  const [response] = await answered;
  return `${response.statusCode} ${await from(response).text()}`;
}

test("a server can answer a request whose body it left early", async (t) => {
  const { url } = await serve(t, async (request, response) => {
    const text = await from(request)
      .text({ maxBytes: 10 })
      .catch((caught) => caught);
    response.writeHead(text.code ? 413 : 200).end(text.code ?? text);
  });
  assert.equal(await post(url, Buffer.alloc(20 * MIB, "a")), "413 ERR_LIMIT");
  assert.equal(await post(url, "small"), "200 small");
});

test("a server answers 413 after write fails on maxBytes, with or without a length", async (t) => {
  const { url } = await serve(t, async (request, response) => {
    const result = await write(t.path("upload"), request, { maxBytes: 1000 }).catch(
      (caught) => caught,
    );
    response
      .writeHead(result.code === "ERR_LIMIT" ? 413 : 201)
      .end(`${result.code ?? result.bytes}`);
  });
  for (const headers of [{}, { "transfer-encoding": "chunked" }]) {
    for (const size of [1001, 20 * MIB]) {
      assert.equal(await post(url, Buffer.alloc(size), headers), "413 ERR_LIMIT");
      assert.deepEqual(readdirSync(t.dir), []);
    }
  }
  assert.equal((await fetch(url, { method: "POST", body: Buffer.alloc(5 * MIB) })).status, 413);
  assert.equal(await post(url, Buffer.alloc(1000)), "201 1000");
});

test("write saves all that a socket sends, and nothing if the connection breaks", async (t) => {
  const whole = await socketPair(t);
  whole.far.end(TEXT);
  await write(t.path("capture"), whole.near);
  const { near, far } = await socketPair(t);
  far.write("part");
  const broken = from(near).map((chunk) => far.resetAndDestroy() && chunk);
  await rejects(write(t.path("capture"), broken), "ECONNRESET");
  assert.deepEqual(readdirSync(t.dir), ["capture"]);
  assert.equal(readFileSync(t.path("capture"), "utf8"), TEXT);
});

test("a request whose client leaves in the middle is an error", async (t) => {
  const result = gate();
  const { url } = await serve(t, (request) => {
    from(request)
      .forEach(() => void client.destroy())
      .then(result.open, result.fail);
  });
  const client = httpRequest(url, { method: "POST", headers: { "content-length": 1000 } });
  client.on("error", () => {}).write("part");
  await rejects(result, "ECONNRESET");
});

test("leaving a client's response early closes the connection", async (t) => {
  const left = gate();
  const { url } = await serve(t, (_request, response) =>
    response.on("close", left.open).write("more"),
  );
  const [response] = await once(get(url), "response");
  assert.equal(`${await from(response).first()}`, "more");
  await left;
});

test("progress knows the total of an HTTP message, where its length holds", async (t) => {
  const { url } = await serve(t, (_request, response) =>
    response.setHeader("content-length", 5).end("héll"),
  );
  async function totals(method, prepare = (response) => response) {
    const [response] = await once(httpRequest(url, { method }).end(), "response");
    const seen = [];
    await from(prepare(response))
      .pipeThrough(progress(({ total }) => seen.push(total), { interval: 0 }))
      .toArray();
    return seen[0];
  }
  assert.equal(await totals("GET"), 5);
  assert.notEqual(await totals("HEAD"), 5);
  assert.notEqual(await totals("GET", (response) => response.setEncoding("hex")), 5);
});
