import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createReadStream } from "node:fs";
import { get } from "node:http";
import * as http2 from "node:http2";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { send } from "@headrace/node";
import { probe, sinkContract } from "../../../support/contract.ts";
import { rawClient, requestHead } from "../../../support/http-client.ts";
import { assert, gate, rejects, serve, test, until } from "../../../support/index.ts";

/** A server for one request. `sent` settles as its handler does. */
async function serveOnce(t, handler) {
  const sent = gate();
  sent.catch(() => {});
  const server = await serve(t, (request, response) => {
    handler(response, request).then(sent.open, sent.fail);
  });
  return { ...server, sent };
}

/** A response that waits for the test, with the client's view of it. */
async function pendingResponse(t, connect = (server) => fetch(server.url)) {
  const arrived = gate();
  const client = connect(await serve(t, (_request, response) => arrived.open(response)));
  client.catch(() => {});
  return { response: await arrived, client };
}

async function silentClient(t, { port }) {
  const client = await rawClient(t, port);
  client.socket.pause().write(requestHead("GET /"));
  return client;
}

function* endless() {
  for (const block = new Uint8Array(65_536); ; ) yield block;
}

sinkContract("send", {
  input: Uint8Array.from({ length: 300_000 }, (_, index) => index % 251),
  async run(flow, options, t) {
    const { response, client } = await pendingResponse(t);
    const received = client.then((answer) => answer.arrayBuffer());
    received.catch(() => {});
    await send(response, flow, options);
    return new Uint8Array(await received);
  },
  async stalled(flow, options, t) {
    const { response } = await pendingResponse(t, (server) => silentClient(t, server));
    await send(response, flow, options);
  },
});

test("send gives a Response's status, headers and body, and keeps what was set before", async (t) => {
  const headers = [
    ["set-cookie", "b=2"],
    ["set-cookie", "c=3"],
    ["vary", "Accept"],
    ["x-mine", "new"],
  ];
  const { url, sent } = await serveOnce(t, (response) => {
    response.setHeader("set-cookie", "a=1").setHeader("vary", "Origin").setHeader("x-mine", "old");
    return send(response, new Response("No tea", { status: 418, statusText: "Pot", headers }));
  });
  const answer = await fetch(url);
  assert.deepEqual([answer.status, await answer.text()], [418, "No tea"]);
  assert.deepEqual(answer.headers.getSetCookie(), ["a=1", "b=2", "c=3"]);
  assert.equal(answer.headers.get("vary"), "Origin, Accept");
  assert.equal(answer.headers.get("x-mine"), "new");
  await sent;
});

test("send gives bare data a type, and a length where it has one", async (t) => {
  for (const [data, type, length] of [
    ["<é>", "text/plain; charset=utf-8", "4"],
    [Buffer.from("<é>"), "application/octet-stream", "4"],
    [new Blob(["<é>"], { type: "image/x-mine" }), "image/x-mine", "4"],
    [Promise.resolve(["<", "é>"]), "application/octet-stream", null],
  ]) {
    const answer = await fetch((await serveOnce(t, (response) => send(response, data))).url);
    assert.equal(answer.headers.get("content-type"), type);
    if (length) assert.equal(answer.headers.get("content-length"), length);
    assert.equal(await answer.text(), "<é>");
  }
});

test("send keeps the caller's status and type, also after writeHead", async (t) => {
  for (const prepare of [
    (response) =>
      Object.assign(response.setHeader("content-type", "text/csv"), { statusCode: 201 }),
    (response) => response.writeHead(201, { "content-type": "text/csv" }),
  ]) {
    const answer = await fetch(
      (await serveOnce(t, (response) => send(prepare(response), "a"))).url,
    );
    assert.deepEqual([answer.status, answer.headers.get("content-type")], [201, "text/csv"]);
    assert.equal(await answer.text(), "a");
  }
});

test("send reads no body for HEAD, 204 or 304", async (t) => {
  for (const [method, status] of [
    ["HEAD", 200],
    ["GET", 204],
    ["GET", 304],
  ]) {
    const source = probe(endless());
    const { url, sent } = await serveOnce(t, (response) => {
      response.statusCode = status;
      return send(response, source);
    });
    const answer = await fetch(url, { method });
    assert.deepEqual([answer.status, await answer.text()], [status, ""]);
    await sent;
    assert.deepEqual([source.pulls, source.cancels], [0, 1]);
  }
});

test("send passes on a fetched response that fetch has decoded", async (t) => {
  const text = "squeeze ".repeat(500);
  const origin = await serve(t, (_request, response) => {
    response.setHeader("content-encoding", "gzip").setHeader("x-kept", "1");
    response.setHeader("connection", "close, x-hop").setHeader("x-hop", "1").end(gzipSync(text));
  });
  const { url, sent } = await serveOnce(t, (response) => send(response, fetch(origin.url)));
  const answer = await fetch(url);
  assert.equal(await answer.text(), text);
  assert.deepEqual([answer.headers.get("x-kept"), answer.headers.get("x-hop")], ["1", null]);
  await sent;
});

test("send keeps Content-Encoding on exactly those fetched bodies that are still encoded", async (t) => {
  const text = Buffer.from("squeeze");
  // One zstd frame with one block that is stored as it is. Node 20 cannot make one.
  const zstd = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, 7, (7 << 3) | 1, 0, 0, ...text]);
  for (const [coding, encoded] of [
    ["zstd", zstd],
    ["x-gzip", gzipSync(text)],
    ["GZIP", gzipSync(text)],
    ["deflate", deflateSync(text)],
    ["br", brotliCompressSync(text)],
    ["gzip, br", brotliCompressSync(gzipSync(text))],
    ["aws-chunked, gzip", gzipSync(text)],
    ["gzip, aws-chunked", gzipSync(text)],
  ]) {
    const origin = await serve(t, (_request, response) =>
      response.setHeader("content-encoding", coding).end(encoded),
    );
    const { url, sent } = await serveOnce(t, (response) => send(response, fetch(origin.url)));
    const [answer] = await once(get(url), "response");
    const body = Buffer.from(await from(answer).bytes());
    const expected = body.equals(text) ? [undefined, text] : [coding, encoded];
    assert.deepEqual([answer.headers["content-encoding"], body], expected, coding);
    await sent;
  }
});

test("a source that fails before its first byte leaves the answer to the caller", async (t) => {
  const { response, client } = await pendingResponse(t);
  const doomed = from(createReadStream(t.path("no.txt"))).toResponse({
    headers: { "cache-control": "max-age=99" },
  });
  await rejects(send(response, doomed), "ENOENT");
  await rejects(send(response, Promise.reject(new RangeError())), RangeError);
  await send(response, new Response("Sorry", { status: 500 }));
  const answer = await client;
  assert.deepEqual([answer.status, answer.headers.get("cache-control")], [500, null]);
  assert.equal(await answer.text(), "Sorry");
});

test("a read error mid-body breaks the connection", async (t) => {
  const broken = gate();
  broken.catch(() => {});
  async function* failing() {
    yield "a good start";
    await broken;
  }
  const { url, sent } = await serveOnce(t, (response) => send(response, failing()));
  const answer = await fetch(url);
  const error = new Error("The disk fails");
  broken.fail(error);
  await rejects(answer.text(), Error);
  await rejects(sent, error);
});

test("a body that belies its Content-Length breaks the connection", async (t) => {
  for (const [chunks, actual] of [
    [["abc"], 3],
    [["abc", "de", "f"], 6],
  ]) {
    const body = probe(chunks, { pace: "slow" });
    const { url, sent } = await serveOnce(t, (response) =>
      send(response.setHeader("content-length", 5), body),
    );
    await rejects(async () => (await fetch(url)).text(), Error);
    await rejects(sent, "ERR_INCOMPLETE", { expected: 5, actual });
  }
});

test("send resolves and closes its source when the client leaves", async (t) => {
  for (const source of [
    probe(endless()),
    probe(["a"], { after: "stall" }),
    probe([], { after: "stall" }),
  ]) {
    const { response, client } = await pendingResponse(t, (server) => silentClient(t, server));
    const listeners = () =>
      ["close", "drain", "finish"].map((name) => response.listenerCount(name));
    const before = listeners();
    const sent = send(response, source);
    await until(() => source.pulls > 0);
    (await client).socket.destroy();
    await sent;
    assert.equal(source.cancels, 1);
    assert.deepEqual(listeners(), before);
  }
});

test("send closes its source when other code answers in its place", async (t) => {
  const source = probe([], { after: "stall" });
  const { url, sent } = await serveOnce(t, async (response) => {
    const sending = send(response, source);
    await until(() => source.pulls > 0);
    response.writeHead(503).end("Too slow");
    await sending;
  });
  assert.equal(await (await fetch(url)).text(), "Too slow");
  await sent;
  assert.equal(source.cancels, 1);
});

test("send closes its source when an HTTP/2 client cancels", async (t) => {
  const source = probe(["a"], { after: "stall" });
  const sent = gate();
  const server = http2.createServer((_request, response) => sent.open(send(response, source)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.defer(() => server.close());
  const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
  t.defer(() => client.destroy());
  const stream = client.request();
  await once(stream, "data");
  stream.close(http2.constants.NGHTTP2_CANCEL);
  await sent;
  assert.equal(source.cancels, 1);
});

test("send reads nothing for a client that has left, and cancels a body that comes late", async (t) => {
  const { response, client } = await pendingResponse(t, (server) => silentClient(t, server));
  const [late, early, ready] = [probe(endless()), probe(endless()), gate()];
  const sent = send(response, ready);
  (await client).socket.destroy();
  await sent;
  ready.open(late);
  await until(() => late.cancels === 1);
  await send(response, early);
  assert.deepEqual([late.pulls, early.pulls, early.cancels], [0, 0, 1]);
});

test("send stops a response that waits behind another when their client leaves", async (t) => {
  const sources = [];
  const sends = [];
  const { port } = await serve(t, (_request, response) => {
    sources.push(probe(endless()));
    sends.push(send(response, sources.at(-1)));
  });
  const { socket } = await rawClient(t, port);
  socket.pause().write(requestHead("GET /a") + requestHead("GET /b"));
  await until(() => sources.length > 0 && sources.at(-1).pulls > 0);
  socket.destroy();
  await Promise.all(sends);
  assert.ok(sources.every((source) => source.cancels === 1));
});

test("send refuses bad arguments by name", async (t) => {
  const { response, client } = await pendingResponse(t);
  const used = new Response("once");
  await used.text();
  await rejects(send(used, response), TypeError, /^response/);
  await rejects(send(response, { a: 1 }), TypeError, /^body/);
  await rejects(send(response, "a", { maxBytes: 1 }), TypeError, /^maxBytes/);
  await rejects(send(response, used), TypeError, /consumed/);
  await send(response, new Response(null, { status: 202 }));
  await rejects(send(response, "again"), TypeError, /sent already/);
  assert.equal((await client).status, 202);
});
