import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import * as http from "node:http";
import * as http2 from "node:http2";
import { from } from "@headrace/core";
import { receive } from "@headrace/node";
import express from "express";
import { FORM_TYPE, filePart, formBody, postOf } from "../../../support/forms.ts";
import { assert, gate, rejects, serve, test } from "../../../support/index.ts";

const BINARY = Uint8Array.of(0xff, 0xfe, 0x00, 0x80);
const BODY = formBody([filePart("first", "one"), filePart("second", BINARY)]);
/** The rest of the body from here is a form in its own right. */
const SECOND = BODY.indexOf("--cut-here", 1);

const CLIENTS = {
  "with a length": (t, handler) => http1Request(t, handler, { "content-length": BODY.length }),
  "in chunks": (t, handler) => http1Request(t, handler, {}),
  async "over HTTP/2"(t, handler) {
    const server = http2.createServer(handler);
    await once(server.listen(0, "127.0.0.1"), "listening");
    const client = http2.connect(`http://127.0.0.1:${server.address().port}`);
    t.defer(() => [client.destroy(), server.close()]);
    return client.request({ ":method": "POST", "content-type": FORM_TYPE });
  },
};

async function http1Request(t, handler, headers) {
  const { url } = await serve(t, handler);
  return http.request(url, { method: "POST", headers: { "content-type": FORM_TYPE, ...headers } });
}

/** Sends the first part, and the second once `middleware` is done and `receive` has been called. */
async function receiveAfter(t, connect, middleware) {
  const arrived = gate();
  const client = await connect(t, (request) => arrived.open(request));
  t.defer(() => void client.destroy());
  client.on("error", () => {}).write(BODY.subarray(0, SECOND));
  const request = await arrived;
  await middleware(request);
  const received = receive(request, t.dir);
  client.end(BODY.subarray(SECOND));
  return received;
}

function assertWhole(t) {
  assert.deepEqual(readdirSync(t.dir).sort(), ["first", "second"]);
  assert.deepEqual([...readFileSync(t.path("second"))], [...BINARY]);
}

for (const [how, connect] of Object.entries(CLIENTS)) {
  test(`receive refuses a request ${how} whose start middleware has taken`, async (t) => {
    for (const middleware of [
      (request) => new Promise((resolve) => request.on("data", resolve)),
      (request) => once(request, "data").then(() => request.pause()),
      (request) => once(request, "readable").then(() => request.read(5)),
    ]) {
      await rejects(receiveAfter(t, connect, middleware), TypeError, /consumed.*before/);
      assert.deepEqual(readdirSync(t.dir), []);
    }
  });

  test(`receive refuses a request ${how} that middleware has turned into text`, async (t) => {
    const middleware = (request) => request.setEncoding("utf8");
    await rejects(receiveAfter(t, connect, middleware), TypeError, /setEncoding/);
    assert.deepEqual(readdirSync(t.dir), []);
  });

  test(`receive takes a request ${how} that middleware has only waited for`, async (t) => {
    await receiveAfter(t, connect, (request) => once(request, "readable"));
    assertWhole(t);
  });
}

test("receive takes a request that middleware listens to, if nothing is awaited in between", async (t) => {
  const received = gate();
  let heard = 0;
  const client = await CLIENTS["in chunks"](t, (request) => {
    request.on("data", (chunk) => {
      heard += chunk.length;
    });
    received.open(receive(request, t.dir));
  });
  client.on("error", () => {}).end(BODY);
  await received;
  assertWhole(t);
  assert.equal(heard, BODY.length);
});

test("receive takes a request whose start middleware has looked at and put back", async (t) => {
  await receiveAfter(t, CLIENTS["with a length"], async (request) => {
    await once(request, "readable");
    request.unshift(request.read(5));
  });
  assertWhole(t);
});

test("receive fails when an encoding is set while it reads", async (t) => {
  const received = gate();
  const client = await CLIENTS["in chunks"](t, (request) => {
    function name({ safeName }) {
      request.setEncoding("utf8");
      client.end(BODY.subarray(SECOND));
      return safeName;
    }
    received.open(receive(request, t.dir, { name }));
  });
  client.on("error", () => {}).write(BODY.subarray(0, SECOND));
  await rejects(received, TypeError, /setEncoding/);
  assert.deepEqual(readdirSync(t.dir), []);
});

test("under Express, only a body parser that takes the form is refused", async (t) => {
  const app = express().use(express.json(), express.urlencoded(), express.text());
  app.use("/raw", express.raw({ type: "*/*" }));
  app.use((request, response) =>
    receive(request, t.dir).then(
      () => response.end("saved"),
      (error) => response.end(String(error)),
    ),
  );
  const { url } = await serve(t, app);
  const init = { method: "POST", headers: { "content-type": FORM_TYPE }, body: BODY };
  assert.match(await (await fetch(`${url}/raw`, init)).text(), /^TypeError.*body parser/);
  assert.deepEqual(readdirSync(t.dir), []);
  assert.equal(await (await fetch(url, init)).text(), "saved");
  assertWhole(t);
});

test("receive refuses a web Request that was partly read", async (t) => {
  const chunks = () => [BODY.subarray(0, SECOND), BODY.subarray(SECOND)];
  for (const body of [from(chunks()), from(chunks()).pipeThrough(new TransformStream())]) {
    const request = postOf(body);
    const reader = request.body.getReader();
    await reader.read();
    await rejects(receive(request, t.dir), TypeError);
    reader.releaseLock();
    await rejects(receive(request, t.dir), TypeError, /consumed/);
  }
  assert.deepEqual(readdirSync(t.dir), []);
});

test("a Request that an adapter made from the rest of a body is short of its length", async (t) => {
  const request = postOf(BODY.subarray(SECOND), { "content-length": String(BODY.length) });
  await rejects(receive(request, t.dir), "ERR_INCOMPLETE", { actual: BODY.length - SECOND });
  assert.deepEqual(readdirSync(t.dir), []);
});
