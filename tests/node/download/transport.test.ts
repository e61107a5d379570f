// On Node a body is read through node:http, and on Deno into one buffer.
import { Buffer } from "node:buffer";
import { once } from "node:events";
import http from "node:http";
import { createServer } from "node:net";
import { gzipSync } from "node:zlib";
import { assertAborts } from "../../support/contract/checks.ts";
import { assert, gate, rejects, runtime, serve, test } from "../../support/index.ts";
import { inTurn, noise, startOrigin } from "../../support/origin.ts";
import { assertSaved, content, get, listing } from "./setup.ts";

const MiB = 2 ** 20;
const huge = noise(20 * MiB + 7);
const onlyOnNode = (t) => runtime.startsWith("node") || t.skip("only Node uses node:http");

const ways = {
  "at full speed": {},
  "under a speed cap": { bytesPerSecond: 60 * MiB },
  "in place": { atomic: false },
  "in ranges": { connections: 3 },
};
for (const [name, options] of Object.entries(ways)) {
  test(`saves a large body ${name}, through a dropped connection`, async (t) => {
    const origin = await startOrigin(t, { content: huge });
    origin.misbehave = inTurn({ dropAfter: 3 * MiB + 1 });
    await get(t, origin, options);
    assertSaved(t, huge);
    await origin.idle();
  });
}

// A decoder is still at work on the body when the stray bytes arrive.
for (const [coding, body] of Object.entries({ identity: huge, gzip: gzipSync(content) })) {
  test(`takes no more of a body than its length, as ${coding}`, async (t) => {
    onlyOnNode(t);
    const fault = {
      body: Buffer.concat([body, Buffer.from("stray")]),
      headers: { "content-length": body.length, "content-encoding": coding, connection: null },
    };
    await get(t, await startOrigin(t, { misbehave: () => fault }), { retries: 0 });
    assertSaved(t, coding === "gzip" ? content : huge);
  });
}

test("a chunked body that breaks off is not saved, also after Connection: close", async (t) => {
  const fault = { framing: "chunked", dropAfter: 400, headers: { connection: "close" } };
  const origin = await startOrigin(t, { misbehave: () => fault });
  await rejects(get(t, origin, { retries: 0, resume: false }), "ERR_INCOMPLETE");
  assert.equal(listing(t), []);
});

test("a large body that stalls can time out, and can be aborted", async (t) => {
  const origin = await startOrigin(t, { content: huge, misbehave: () => ({ stallAfter: MiB }) });
  await rejects(get(t, origin, { idleTimeout: 200, retries: 0 }), "ERR_TIMEOUT");
  const started = gate();
  const call = (signal) => get(t, origin, { signal, onProgress: started.open });
  await assertAborts(call, () => started);
  await origin.idle();
});

test("a reset is not taken for the end of a body with no length", async (t) => {
  onlyOnNode(t);
  const started = gate();
  const server = createServer((socket) => {
    socket.write("HTTP/1.1 200 OK\r\n\r\nthe first half");
    void started.then(() => socket.resetAndDestroy());
  });
  t.defer(() => server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${server.address().port}/`;
  await rejects(get(t, { url }, { retries: 0, onProgress: started.open }), "ERR_INCOMPLETE");
  assert.equal(listing(t), []);
});

test("downloads share a connection, whatever their size", async (t) => {
  onlyOnNode(t);
  const ports = new Set();
  const bodies = [content, noise(2 * MiB), huge, content];
  let body;
  const server = await serve(t, (request, response) => {
    ports.add(request.socket.remotePort);
    response.end(body);
  });
  const counts = [];
  for (body of bodies) {
    await get(t, server, { retries: 0, durable: false });
    assertSaved(t, body);
    counts.push(ports.size);
  }
  assert.equal(counts, [1, 1, 1, 1]);
});

test("goes through the global agent, such as a proxy's", async (t) => {
  onlyOnNode(t);
  let connections = 0;
  class Counting extends http.Agent {
    createConnection(...args) {
      connections++;
      return super.createConnection(...args);
    }
  }
  const { globalAgent } = http;
  t.defer(() => Object.assign(http, { globalAgent }));
  http.globalAgent = new Counting();
  await get(t, await startOrigin(t, { content: huge }));
  assertSaved(t, huge);
  assert.is(connections, 1);
});
