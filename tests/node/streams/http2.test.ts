import { Buffer } from "node:buffer";
import { once } from "node:events";
import { connect, createServer } from "node:http2";
import { from } from "@headrace/core";
import { fromNodeWritable } from "@headrace/node";
import { assert, gate, rejects, test, until } from "../../support/index.ts";

/** A client of an HTTP/2 server on loopback. Both stop when the test ends. */
async function clientOf(t, handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const client = connect(`http://127.0.0.1:${server.address().port}`);
  t.defer(() => [client.destroy(), server.close()]);
  return client;
}

test("an HTTP/2 response that arrived in full before the call is read", async (t) => {
  const client = await clientOf(t, (_request, response) => response.end("whole"));
  const stream = client.request();
  await until(() => stream.closed);
  assert.equal(await from(stream).text(), "whole");
});

test("an HTTP/2 server can answer a request whose body it left early", async (t) => {
  const client = await clientOf(t, async (request, response) => {
    const { code } = await from(request)
      .text({ maxBytes: 10 })
      .catch((caught) => caught);
    await from(code).pipeTo(fromNodeWritable(response));
  });
  const stream = client.request({ ":method": "POST" }).end(Buffer.alloc(300_000));
  assert.equal(await from(stream).text(), "ERR_LIMIT");
});

test("an HTTP/2 request whose client leaves in the middle is an error", async (t) => {
  const result = gate();
  const client = await clientOf(t, (request) => {
    from(request)
      .forEach(() => void stream.destroy(new Error("The client leaves")))
      .then(result.open, result.fail);
  });
  const stream = client.request({ ":method": "POST" }).on("error", () => {});
  stream.write("part");
  await rejects(result, { code: /^ERR_(INCOMPLETE|HTTP2_STREAM_ERROR)$/ });
});
