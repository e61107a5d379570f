import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import * as http from "node:http";
import * as http2 from "node:http2";
import * as https from "node:https";
import * as tls from "node:tls";
import { gzipSync } from "node:zlib";
import { from } from "@headrace/core";
import { fileResponse, fromNodeWritable, send } from "@headrace/node";
import { certificate } from "../../../support/certificate.ts";
import { probe } from "../../../support/contract.ts";
import { curl, rawClient, requestHead } from "../../../support/http-client.ts";
import { assert, gate, rejects, runtime, serve, test, until } from "../../../support/index.ts";
import { startNginx } from "../../../support/nginx.ts";

/** curl's exit codes for a body that is cut short, a connection that is reset and a stream that is. */
const BROKEN = /curl exited with (18|56|92):/;
/** The same, or no answer at all. */
const FAILED = /curl exited with (16|18|52|56|92):/;

const PROTOCOLS = {
  "HTTP/1.0": { create: () => http.createServer(), flags: ["--http1.0"] },
  "HTTP/1.1": { create: () => http.createServer(), flags: [] },
  "HTTP/2": { create: () => http2.createServer(), flags: ["--http2-prior-knowledge"] },
  "HTTP/1.0 over TLS": { secure: https.createServer, flags: ["--http1.0", "--no-alpn"] },
  "HTTP/1.1 over TLS": { secure: https.createServer, flags: ["--http1.1"] },
  "HTTP/2 over TLS": { secure: http2.createSecureServer, flags: ["--http2"] },
  "nginx, which asks in HTTP/1.0": { create: () => http.createServer(), flags: [], proxied: true },
};

const WAYS = {
  send,
  fromNodeWritable: (response, body, options?) =>
    from(body).pipeTo(fromNodeWritable(response), options),
};

/** Has curl make one request. `body` is what it got, and `sent` settles as the handler does. */
async function exchange(t, protocol, handler) {
  const { create, secure, flags, proxied } = PROTOCOLS[protocol];
  const server = secure ? secure(certificate(t)) : create();
  const sent = gate();
  server.on("request", (request, response) =>
    handler(response, request).then(sent.open, sent.fail),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.defer(() => void server.close());
  let url = `http${secure ? "s" : ""}://127.0.0.1:${server.address().port}`;
  if (proxied) {
    const directives = `location / { proxy_pass ${url}; proxy_buffering off; }`;
    ({ url } = await startNginx(t, { root: t.dir, directives }));
  }
  const body = curl(t, ...flags, "--insecure", "--no-buffer", "--output", "got", url).then(() =>
    received(t),
  );
  for (const promise of [sent, body]) promise.catch(() => {});
  return { sent, body };
}

const received = (t) => (existsSync(t.path("got")) ? readFileSync(t.path("got"), "utf8") : "");

/** Gives a first part, and calls `next` once the client has it. */
async function* startThen(t, next) {
  yield "a good start";
  await until(() => received(t) !== "");
  await next();
}

for (const protocol of Object.keys(PROTOCOLS)) {
  for (const [way, deliver] of Object.entries(WAYS)) {
    test(`${way} lets the client see that its source failed late, under ${protocol}`, async (t) => {
      const error = new Error("The disk fails");
      const { sent, body } = await exchange(t, protocol, (response) =>
        deliver(
          response,
          startThen(t, () => Promise.reject(error)),
        ),
      );
      await rejects(sent, error);
      await rejects(body, BROKEN);
    });

    test(`${way} ends a whole body in good order, under ${protocol}`, async (t) => {
      const { sent, body } = await exchange(t, protocol, (response) =>
        deliver(response, ["one ", "two"]),
      );
      assert.equal(await body, "one two");
      await sent;
    });
  }
}

for (const protocol of ["HTTP/1.0", "HTTP/1.1", "HTTP/2"]) {
  for (const [way, deliver] of Object.entries(WAYS)) {
    test(`${way} lets the client see an abort, whatever its reason, under ${protocol}`, async (t) => {
      const controller = new AbortController();
      const { sent, body } = await exchange(t, protocol, (response) =>
        deliver(
          response,
          startThen(t, () => controller.abort("no Error")),
          { signal: controller.signal },
        ),
      );
      assert.equal(await sent.catch((reason) => reason), "no Error");
      await rejects(body, BROKEN);
    });

    test(`${way} holds a body to the length given to writeHead, under ${protocol}`, async (t) => {
      for (const [headers, chunks, actual] of [
        [{ "Content-Length": 5 }, ["abc"], 3],
        [["content-length", "5"], ["abc", "def"], 6],
      ]) {
        const { sent, body } = await exchange(t, protocol, (response) =>
          deliver(response.writeHead(200, headers), probe(chunks, { pace: "slow" })),
        );
        // HTTP/2 does not tell whether the caller wrote the rest, but its client counts the bytes.
        const isUnknown = way === "fromNodeWritable" && protocol === "HTTP/2" && actual < 5;
        if (!isUnknown) await rejects(sent, "ERR_INCOMPLETE", { expected: 5, actual });
        await rejects(body, FAILED);
      }
    });
  }

  test(`send withholds the last declared bytes of a body that goes on, under ${protocol}`, async (t) => {
    const { sent, body } = await exchange(t, protocol, (response) =>
      send(
        response.writeHead(200, { "content-length": 5 }),
        probe(["abcde", "f"], { pace: "slow" }),
      ),
    );
    await rejects(sent, "ERR_INCOMPLETE", { expected: 5, actual: 6 });
    await rejects(body, FAILED);
  });

  test(`send sees a short body after writeHead and flushHeaders, under ${protocol}`, async (t) => {
    const { sent, body } = await exchange(t, protocol, (response) => {
      response.writeHead(200, { "content-length": 5 }).flushHeaders();
      return send(response, "abc");
    });
    await rejects(sent, "ERR_INCOMPLETE", { expected: 5, actual: 3 });
    await rejects(body, FAILED);
  });

  test(`send does not pass a 404 off under a 200 that has gone out, under ${protocol}`, async (t) => {
    const { sent, body } = await exchange(t, protocol, (response, request) => {
      response.flushHeaders();
      return send(response, fileResponse(request, t.path("missing")));
    });
    await rejects(sent, "ERR_HTTP_STATUS", { status: 404 }, /flushHeaders/);
    await rejects(body, FAILED);
    assert.equal(received(t), "");
  });
}

test("nginx as it is set up by default does not pass on a failed body as whole", async (t) => {
  for (const size of [10, 3_000_000]) {
    async function* failing() {
      yield new Uint8Array(size);
      throw new Error("The disk fails");
    }
    const upstream = await serve(t, (_request, response) => {
      send(response, failing()).catch(() => response.destroy());
    });
    const directives = `location / { proxy_pass ${upstream.url}; }`;
    const { url } = await startNginx(t, { root: t.dir, directives });
    // 22 is for the 502 that nginx gives if it has sent nothing yet.
    await rejects(curl(t, "--fail", "--output", "got", url), /curl exited with (18|22|52):/);
  }
});

test("a raw HTTP/2 stream whose source fails with no Error is reset", async (t) => {
  const { body } = await exchange(t, "HTTP/2", ({ stream }) => {
    stream.respond();
    return WAYS.fromNodeWritable(
      stream,
      startThen(t, () => Promise.reject("no Error")),
    );
  });
  await rejects(body, BROKEN);
});

test("the peer of a TLS socket whose source fails sees a reset, not an end", async (t) => {
  const server = tls.createServer(certificate(t), (socket) => {
    socket.once("data", () => {
      socket.write("HTTP/1.0 200 OK\r\n\r\n");
      const failing = startThen(t, () => Promise.reject(new Error("The disk fails")));
      WAYS.fromNodeWritable(socket, failing).catch(() => {});
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.defer(() => void server.close());
  const url = `https://127.0.0.1:${server.address().port}`;
  await rejects(curl(t, "--insecure", "--no-buffer", "--output", "got", url), BROKEN);
});

test("send refuses an encoded or partial body that the headers sent do not announce", async (t) => {
  for (const [init, expected] of [
    [{ headers: { "content-encoding": "gzip" } }, TypeError],
    [{ status: 206, headers: { "content-range": "bytes 0-1/9" } }, "ERR_HTTP_STATUS"],
  ]) {
    const { sent, body } = await exchange(t, "HTTP/1.1", (response) =>
      send(response.writeHead(200), new Response(gzipSync("text"), init)),
    );
    await rejects(sent, expected);
    await rejects(body, FAILED);
  }
});

test("send gives a Response under the status that the caller sent, if it is 200 or the same", async (t) => {
  for (const status of [200, 404]) {
    const { url } = await serve(t, (_request, response) =>
      send(response.writeHead(404), new Response("Our own page", { status })),
    );
    const answer = await fetch(url);
    assert.deepEqual([answer.status, await answer.text()], [404, "Our own page"]);
  }
});

test("a body may follow bytes that the caller wrote under the same Content-Length", async (t) => {
  // Bun shows the headers of writeHead as it does those of setHeader, which count for send alone.
  const ways = runtime === "bun" ? [WAYS.fromNodeWritable] : Object.values(WAYS);
  for (const deliver of ways) {
    const { sent, body } = await exchange(t, "HTTP/1.1", (response) => {
      response.writeHead(200, { "content-length": 9 }).write("head ");
      return deliver(response, "tail");
    });
    assert.equal(await body, "head tail");
    await sent;
  }
});

test("a body that may be short closes its connection, so that the client does not wait", async (t) => {
  const { port, server } = await serve(t, (request, response) => {
    if (request.url === "/first") return void response.end("an earlier answer");
    response.writeHead(200, { "content-length": 9 }).write("head ");
    WAYS.fromNodeWritable(response, "t").catch(() => {});
  });
  server.keepAliveTimeout = 0;
  const { socket, received, closed } = await rawClient(t, port);
  socket.write(requestHead("GET /first"));
  await until(() => received().endsWith("an earlier answer"));
  socket.write(requestHead("GET /second"));
  await closed;
  assert.ok(received().endsWith("head t"));
});

test("fromNodeWritable holds no answer to HEAD to its Content-Length", async (t) => {
  const sent = gate();
  const { url } = await serve(t, (_request, response) =>
    sent.open(WAYS.fromNodeWritable(response.setHeader("content-length", 5), [])),
  );
  assert.equal((await fetch(url, { method: "HEAD" })).status, 200);
  await sent;
});

test("fromNodeWritable holds a request's body to its Content-Length", async (t) => {
  const { url } = await serve(t, (request) => request.on("error", () => {}).resume());
  const request = http.request(url, { method: "PUT", headers: { "content-length": 5 } });
  await rejects(WAYS.fromNodeWritable(request, "abc"), "ERR_INCOMPLETE", { actual: 3 });
});
