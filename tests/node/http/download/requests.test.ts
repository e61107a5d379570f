import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { inspect } from "node:util";
import { Worker } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { fetchStream, read } from "@headrace/node";
import { assertAborts } from "../../../support/contract/checks.ts";
import {
  assert,
  contains,
  gate,
  lacks,
  openDescriptors,
  rejects,
  runtime,
  serve,
  test,
  until,
} from "../../../support/index.ts";
import { inTurn, noise, sha256, startOrigin } from "../../../support/origin.ts";
import { calls, content, listing } from "./setup.ts";

/** A server that notes each request, and by default answers with its body. */
async function startEcho(t, answer = (_request, response, body) => void response.end(body)) {
  const seen = [];
  const { url } = await serve(t, (request, response) => {
    const { method, headers } = request;
    const entry = { method, headers, path: request.url, body: undefined, bytes: 0, closed: false };
    const chunks = [];
    seen.push(entry);
    request.on("error", () => {}).on("close", () => Object.assign(entry, { closed: true }));
    request.on("data", (chunk) => {
      chunks.push(chunk);
      entry.bytes += chunk.length;
    });
    request.on("end", () => {
      entry.body = Buffer.concat(chunks);
      answer(request, response, entry.body);
    });
  });
  return { url, seen };
}

const post = (body, more = {}) => ({ method: "POST", body, ...more });

for (const [name, call] of Object.entries(calls)) {
  test(`${name} sends a whole body with its length and type`, async (t) => {
    const echo = await startEcho(t);
    const bytes = Buffer.from("café");
    for (const [body, sent, type] of [
      ["café", "café", "text/plain;charset=UTF-8"],
      ["", "", "text/plain;charset=UTF-8"],
      [bytes, "café", undefined],
      [new Uint8Array(bytes).buffer, "café", undefined],
      [new Blob(["café"], { type: "a/b" }), "café", "a/b"],
      [
        new URLSearchParams({ q: "a é" }),
        "q=a+%C3%A9",
        "application/x-www-form-urlencoded;charset=UTF-8",
      ],
    ]) {
      assert.equal(`${await call(t, echo, { method: "put", body })}`, sent);
      const { method, headers } = echo.seen.at(-1);
      const length = `${Buffer.byteLength(`${sent}`)}`;
      assert.deepEqual(
        [method, headers["content-type"], headers["content-length"]],
        ["PUT", type, length],
      );
    }
    await call(t, echo, post("{}", { headers: { "Content-Type": "application/json" } }));
    assert.equal(echo.seen.at(-1).headers["content-type"], "application/json");
  });

  test(`${name} sends a form, whose names stay text`, async (t) => {
    const echo = await startEcho(t);
    const form = new FormData();
    form.append('a"\r\nb', "one");
    form.append("file", new File([content], "é.bin", { type: "a/b" }));
    form.append("again", form.get("file"));
    const body = await call(t, echo, post(form));
    const { headers } = echo.seen[0];
    assert.equal(headers["content-length"], `${body.length}`);
    contains(body.toString(), 'name="a%22%0D%0Ab"\r\n\r\none\r\n');
    const file = (await new Response(body, { headers }).formData()).get("file");
    assert.deepEqual([file.name, new Uint8Array(await file.arrayBuffer())], ["é.bin", content]);
  });

  test(`${name} sends a flow, with or without a length`, async (t) => {
    const echo = await startEcho(t);
    const big = noise(3_000_000);
    writeFileSync(t.path("in"), big);
    for (const headers of [{}, { "content-length": `${big.length}` }]) {
      const options = { method: "DELETE", body: read(t.path("in")), headers };
      assert.equal(sha256(await call(t, echo, options)), sha256(big));
      // Deno's fetch sends every stream in chunks.
      const length = runtime === "deno" ? undefined : headers["content-length"];
      assert.equal(echo.seen.at(-1).headers["content-length"], length);
    }
    assert.equal(openDescriptors(t.dir), 0);
  });

  test(`${name} breaks off a request whose body fails, with that error`, async (t) => {
    const echo = await startEcho(t);
    const failure = new Error("From the source");
    async function* body() {
      yield "half";
      await until(() => echo.seen[0]?.bytes > 0);
      throw failure;
    }
    await rejects(call(t, echo, post(body())), failure);
    await until(() => echo.seen[0].closed);
    assert.equal(echo.seen[0].body, undefined);
  });

  test(`${name} completes no request whose body is not of the declared length`, async (t) => {
    const echo = await startEcho(t);
    for (const length of [3, 7]) {
      async function* body() {
        yield "abc";
        await setTimeout(20);
        yield "def";
      }
      const headers = { "content-length": `${length}` };
      await rejects(call(t, echo, post(body(), { headers })), {
        code: "ERR_INCOMPLETE",
        expected: length,
        actual: 6,
      });
    }
    assert.ok(!echo.seen.some(({ body }) => body));
  });

  test(`${name} does not count a slow source of the body as the server's silence`, async (t) => {
    async function* body() {
      yield "a";
      await setTimeout(1200);
      yield "b";
    }
    assert.equal(`${await call(t, await startEcho(t), post(body(), { idleTimeout: 800 }))}`, "ab");
    const silent = await startEcho(t, () => {});
    await rejects(call(t, silent, post(["a"], { idleTimeout: 50 })), "ERR_TIMEOUT");
  });

  test(`${name} is aborted while the source of its body is stalled, and cancels that`, async (t) => {
    const echo = await startEcho(t);
    const cancelled = gate();
    const body = new ReadableStream({
      start: (controller) => controller.enqueue("a"),
      cancel: () => cancelled.open(),
    });
    const start = (signal) => call(t, echo, post(body, { signal }));
    await assertAborts(start, () => until(() => echo.seen[0]?.bytes > 0));
    assert.ok(cancelled.isOpen);
    await until(() => echo.seen[0].closed);
    assert.equal(echo.seen[0].body, undefined);
  });

  test(`${name} reports a refusal that comes while the body is still being sent`, async (t) => {
    const server = await serve(t, (request, response) => {
      request.on("error", () => {}).resume();
      response.writeHead(413).end("too large");
    });
    const cancelled = gate();
    const body = new ReadableStream({
      start: (controller) => controller.enqueue("a"),
      cancel: () => cancelled.open(),
    });
    await rejects(call(t, server, post(body)), { status: 413, body: "too large" });
    assert.ok(cancelled.isOpen);
  });

  test(`${name} does not succeed with part of its body unsent, after an early answer`, async (t) => {
    const answered = gate();
    let received = "";
    const server = await serve(t, (request, response) => {
      request
        .on("error", () => {})
        .on("data", (chunk) => {
          received += chunk;
        });
      response.end("ok", () => answered.open());
    });
    async function* body() {
      yield "a";
      await answered;
      await setTimeout(50);
      yield "b";
      yield "c";
    }
    const outcome = await call(t, server, post(body(), { idleTimeout: 2000 })).catch(
      ({ code }) => code,
    );
    // Some clients go on sending, and others close the connection.
    if (`${outcome}` === "ok") await until(() => received === "abc");
    else assert.equal(outcome, "ERR_INCOMPLETE");
  });

  test(`${name} sends a POST once, unless retries are asked for, and never resumes it`, async (t) => {
    const faults = [503, "cut"];
    const echo = await startEcho(t, (_request, response) => {
      const fault = faults.shift();
      if (fault === 503) return void response.writeHead(503).end();
      response.writeHead(200, { etag: '"1"', "content-length": 1000, "accept-ranges": "bytes" });
      if (fault)
        response.write(content.subarray(0, 400), () =>
          setTimeout(30).then(() => response.destroy()),
        );
      else response.end(content);
    });
    await rejects(call(t, echo, post("a")), { status: 503 });
    await rejects(call(t, echo, post("a", { connections: 4 })), "ERR_INCOMPLETE");
    assert.deepEqual([echo.seen.length, listing(t)], [2, []]);
    faults.push(503, "cut");
    const again = call(t, echo, post("a", { retries: 2 }));
    // A stream's consumer has had the first bytes, so only a file can start again.
    if (name === "download") assert.deepEqual(new Uint8Array(await again), content);
    else await rejects(again, "ERR_INCOMPLETE");
    assert.equal(echo.seen.length, name === "download" ? 5 : 4);
    assert.ok(echo.seen.every(({ headers, body }) => !headers.range && `${body}` === "a"));
  });

  test(`${name} follows the Fetch standard in redirects`, async (t) => {
    const other = await startEcho(t);
    const home = await startEcho(t, (request, response) => {
      response.writeHead(Number(request.url.slice(1)), { location: other.url }).end();
    });
    const headers = { "content-type": "a/b", authorization: "secret" };
    for (const [method, status, then] of [
      ["POST", 301, "GET"],
      ["POST", 302, "GET"],
      ["PUT", 302, "PUT"],
      ["PUT", 303, "GET"],
      ["POST", 307, "POST"],
      ["PATCH", 308, "PATCH"],
    ]) {
      await call(t, { url: `${home.url}/${status}` }, { method, body: "data", headers });
      const got = other.seen.at(-1);
      assert.deepEqual(
        [got.method, `${got.body}`, got.headers["content-type"], got.headers.authorization],
        then === "GET" ? ["GET", "", undefined, undefined] : [then, "data", "a/b", undefined],
      );
    }
    await rejects(call(t, { url: `${home.url}/307` }, post(["data"])), "ERR_UNSUPPORTED", /stream/);
    await call(t, { url: `${home.url}/303` }, post(["data"]));
    assert.deepEqual([other.seen.length, other.seen.at(-1).method], [7, "GET"]);
  });

  test(`${name} repeats only the GET that an accepted POST was redirected to`, async (t) => {
    const origin = await startOrigin(t, { misbehave: inTurn({ status: 503 }, { dropAfter: 400 }) });
    const home = await startEcho(t, (_request, response) => {
      response.writeHead(303, { location: origin.url }).end();
    });
    const options = post("a", { retries: 2, headers: { authorization: "secret" } });
    assert.deepEqual(new Uint8Array(await call(t, home, options)), content);
    assert.equal(home.seen.length, 1);
    assert.deepEqual(origin.ranges(), [undefined, undefined, "bytes=400-"]);
    assert.ok(origin.requests.every(({ headers }) => !headers.authorization));
  });

  test(`${name} honours the standard options of fetch`, async (t) => {
    const origin = await startOrigin(t);
    const init = { cache: "no-store", credentials: "include", keepalive: true, priority: "low" };
    assert.deepEqual(new Uint8Array(await call(t, origin, init)), content);
    assert.equal(origin.requests[0].headers["cache-control"], "no-cache");
    let passed;
    const spy = (url, given) => {
      passed = given;
      return fetch(url, given);
    };
    await call(t, origin, { ...init, fetch: spy });
    for (const [option, value] of Object.entries(init)) assert.equal(passed[option], value);
  });

  test(`${name} gives an empty body for HEAD`, async (t) => {
    const echo = await startEcho(t, (_request, response) => {
      response.writeHead(200, { "content-length": 1000 }).end();
    });
    assert.equal((await call(t, echo, { method: "HEAD" })).length, 0);
    assert.equal(echo.seen[0].method, "HEAD");
  });

  test(`${name} refuses a bad method or body, and leaves the body unused`, async (t) => {
    const echo = await startEcho(t);
    const stream = new Response("a").body;
    for (const [options, message] of [
      [{ method: "GET /x" }, /^method/],
      [{ method: "connect" }, /^method/],
      [{ body: stream }, /^body cannot go with GET/],
      [post({ a: 1 }), /^body must/],
      [post(stream, { retries: 1 }), /^retries must be 0/],
      [post(stream, { start: 1 }), /^start is not an option/],
      [post(stream, { proxy: "x" }), /^proxy is an option of fetch/],
      [post(stream, { keepalive: true }), /^keepalive must be false/],
    ]) {
      await rejects(call(t, echo, options), TypeError, message);
    }
    assert.deepEqual([stream.locked, echo.seen], [false, []]);
  });

  test(`${name} has the server's complaint in error.body, and not in what is logged`, async (t) => {
    const complaint = (body, headers = {}) => ({ status: 400, body, headers });
    const misbehave = inTurn(
      complaint(Buffer.from("no such café")),
      complaint(gzipSync("no such café"), { "content-encoding": "gzip" }),
      complaint(Buffer.from("no such café", "latin1"), {
        "content-type": "text/plain; charset=iso-8859-1",
      }),
      { ...complaint(Buffer.from("no such café, and")), dropAfter: 13 },
      { ...complaint(Buffer.from("no such café, and")), stallAfter: 13 },
    );
    const origin = await startOrigin(t, { misbehave });
    for (let count = 0; count < 5; count++) {
      const error = await rejects(call(t, origin), { status: 400, body: "no such café" });
      lacks(inspect(error), "no such");
    }
    origin.misbehave = () => ({
      ...complaint(Buffer.from("€".repeat(100_000))),
      stallAfter: 200_000,
    });
    await rejects(call(t, origin), { body: "€".repeat(Math.floor((16 * 1024) / 3)) });
    await origin.idle();
  });
}

test("text() starts only the GET again, after a POST and a 303", async (t) => {
  const origin = await startOrigin(t, { etag: null, misbehave: inTurn({ dropAfter: 400 }) });
  const home = await startEcho(t, (_request, response) => {
    response.writeHead(303, { location: origin.url }).end();
  });
  origin.content = Buffer.from("x".repeat(1000));
  const text = await fetchStream(home.url, post("a", { retries: 2, retryDelay: 1 })).text();
  assert.deepEqual([text.length, home.seen.length, origin.requests.length], [1000, 1, 2]);
});

test("node:http reads the answer of a server that hangs up on a large body", async (t) => {
  if (runtime !== "node") t.skip("only Node uses node:http");
  // On a thread of its own, the server can hang up between two of the client's writes.
  const source = `
    const server = require("node:net").createServer((socket) => {
      socket.on("error", () => {}).once("data", (head) => {
        const status = String(head).slice(6, 9);
        const answer = "HTTP/1.1 " + status + " Early\\r\\nConnection: close\\r\\n\\r\\ntoo large";
        socket.pause().write(status === "000" ? "" : answer, () => socket.resetAndDestroy());
      });
    });
    server.listen(0, "127.0.0.1", () => {
      require("node:worker_threads").parentPort.postMessage(server.address().port);
    });`;
  const thread = new Worker(source, { eval: true, execArgv: [] });
  t.defer(() => thread.terminate());
  const [port] = await once(thread, "message");
  const body = new Blob([new Uint8Array(20_000_000)]);
  const send = (status) => fetchStream(`http://127.0.0.1:${port}/${status}`, post(body)).text();
  for (let count = 0; count < 10; count++) {
    await rejects(send(413), { status: 413, body: "too large" });
  }
  await rejects(send("000"), "ERR_NETWORK");
});

test("a body is released by a flow that is never read, and by a download that cannot start", async (t) => {
  let cancelled = 0;
  const body = () => new ReadableStream({ cancel: () => void cancelled++ });
  const echo = await startEcho(t);
  await fetchStream(echo.url, post(body())).cancel();
  writeFileSync(t.path("out"), "old");
  await rejects(calls.download(t, echo, post(body(), { exists: "fail" })), "EEXIST");
  assert.deepEqual([cancelled, echo.seen], [2, []]);
});

test("bytes that are refilled after the call are sent as they were", async (t) => {
  const bytes = Buffer.from("before");
  const flow = fetchStream((await startEcho(t)).url, post(bytes));
  bytes.fill(0);
  assert.equal(await flow.text(), "before");
});
