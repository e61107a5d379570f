// On Node a body is read through node:http, and on Deno into one buffer.
import { Buffer } from "node:buffer";
import { once } from "node:events";
import http from "node:http";
import { createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { fetchStream as coreFetchStream } from "@headrace/core";
import { fetchStream } from "@headrace/node";
import { assertAborts } from "../../../support/contract/checks.ts";
import { assert, gate, rejects, runScript, runtime, serve, test } from "../../../support/index.ts";
import { inTurn, noise, startOrigin } from "../../../support/origin.ts";
import { assertSaved, calls, content, get, listing } from "./setup.ts";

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
  assert.deepEqual(listing(t), []);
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
  assert.deepEqual(listing(t), []);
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
  assert.deepEqual(counts, [1, 1, 1, 1]);
});

function useAgent(t, agent) {
  const { globalAgent } = http;
  t.defer(() => Object.assign(http, { globalAgent }));
  http.globalAgent = agent;
}

test("goes through the global agent, such as a proxy's, also once fetch has been used", async (t) => {
  onlyOnNode(t);
  let connections = 0;
  class Counting extends http.Agent {
    createConnection(...args) {
      connections++;
      return super.createConnection(...args);
    }
  }
  useAgent(t, new Counting());
  const origin = await startOrigin(t, { content: huge });
  await get(t, origin);
  assertSaved(t, huge);
  origin.content = content;
  await (await fetch(origin.url)).arrayBuffer();
  await get(t, origin);
  await fetchStream(origin.url).bytes();
  assert.equal(connections, 3);
});

test("an agent that never connects does not hold up idleTimeout", async (t) => {
  onlyOnNode(t);
  useAgent(t, Object.assign(new http.Agent(), { createConnection() {} }));
  await rejects(get(t, await startOrigin(t), { idleTimeout: 20, retries: 0 }), "ERR_TIMEOUT");
});

test("node's fetchStream sees a chunked body break off after Connection: close", async (t) => {
  const fault = { framing: "chunked", dropAfter: 400, headers: { connection: "close" } };
  const origin = await startOrigin(t, { misbehave: () => fault });
  await rejects(fetchStream(origin.url, { retries: 0 }).bytes(), "ERR_INCOMPLETE");
});

for (const [name, call] of Object.entries(calls)) {
  test(`${name} fails at once when the server switches protocols`, async (t) => {
    for (const headers of [{ connection: "upgrade", upgrade: "websocket" }, { connection: null }]) {
      const misbehave = () => ({ status: 101, headers, framing: "close", stallAfter: 0 });
      const origin = await startOrigin(t, { misbehave });
      await rejects(call(t, origin, { retries: 0, idleTimeout: Infinity }), "ERR_NETWORK");
    }
  });

  test(`${name} goes through a global dispatcher, such as a proxy`, async (t) => {
    onlyOnNode(t);
    const origin = await startOrigin(t);
    await (await fetch(origin.url)).arrayBuffer();
    const paths = [];
    for (const version of [1, 2]) {
      const key = Symbol.for(`undici.globalDispatcher.${version}`);
      const agent = globalThis[key];
      if (!agent) continue;
      t.defer(() => Reflect.set(globalThis, key, agent));
      globalThis[key] = {
        dispatch: (options, handler) =>
          paths.push(options.path) && agent.dispatch(options, handler),
      };
    }
    assert.deepEqual(new Uint8Array(await call(t, origin)), content);
    assert.deepEqual(paths, ["/file"]);
  });
}

const mocks = {
  "an arrow function": "(url) => answer(url)",
  "an async function named fetch": "async function fetch(url) { return answer(url); }",
  "a wrapper named fetch": "function fetch(url, init) { return answer(url, init); }",
  "a spy with fields": "Object.assign(function fetch(url) { return answer(url); }, { mock: {} })",
  "a proxy": "new Proxy(fetch, { apply: () => answer() })",
};
for (const [kind, mock] of Object.entries(mocks)) {
  test(`uses a global fetch that was replaced by ${kind} before the import`, async (t) => {
    const origin = await startOrigin(t);
    const script = `
      const answer = async () => new Response("mocked");
      globalThis.fetch = ${mock};
      const { fetchStream } = await import("@headrace/node");
      console.log(await fetchStream("${origin.url}").text());`;
    assert.equal((await runScript(t, script)).stdout, "mocked\n");
  });
}

const wrapper = (url, init) => fetch(url, init);
const streams = {
  "core's fetchStream": coreFetchStream,
  "node's fetchStream": fetchStream,
  "fetchStream with a wrapped fetch": (url, options = {}) =>
    fetchStream(url, { ...options, fetch: wrapper }),
};
for (const [name, open] of Object.entries(streams)) {
  for (const framing of [undefined, "chunked", "close"]) {
    test(`${name} survives a slow reader and Connection: close, with framing ${framing ?? "by length"}`, async (t) => {
      const origin = await startOrigin(t, { misbehave: () => ({ framing }) });
      for (const size of [64 * 1024, 600_000, 3 * MiB]) {
        origin.content = huge.subarray(0, size);
        let bytes = 0;
        for await (const chunk of open(origin.url, { retries: 0 })) {
          await setTimeout(bytes === 0 ? 100 : 1);
          bytes += chunk.length;
        }
        assert.equal(bytes, size);
      }
    });
  }

  test(`${name} does not pause on the byte that ends a body`, async (t) => {
    // After its first byte, which the reader holds, this body exactly fills the read-ahead.
    const resume = gate();
    const misbehave = () => ({ stallAfter: 1, resume });
    const origin = await startOrigin(t, { content: huge.subarray(0, 8 * MiB + 1), misbehave });
    let bytes = 0;
    for await (const chunk of open(origin.url, { retries: 0 })) {
      resume.open();
      if (bytes === 0) await setTimeout(500);
      bytes += chunk.length;
    }
    assert.equal(bytes, 8 * MiB + 1);
  });

  test(`${name} gives a slow reader all that came before a break`, async (t) => {
    onlyOnNode(t);
    const misbehave = () => ({ dropAfter: 700_000 });
    const origin = await startOrigin(t, { content: huge.subarray(0, MiB), etag: null, misbehave });
    let bytes = 0;
    const reading = open(origin.url).forEach(async (chunk) => {
      if (bytes === 0) await setTimeout(300);
      bytes += chunk.length;
    });
    await rejects(reading, "ERR_INCOMPLETE");
    assert.equal(bytes, 700_000);
  });

  test(`${name} holds the server back for a reader that waits`, async (t) => {
    let sent = 0;
    const server = await serve(t, (_request, response) => {
      const more = () =>
        sent++ < 400 && response.write(huge.subarray(0, MiB), (error) => error || more());
      more();
    });
    for await (const _chunk of open(server.url)) {
      await setTimeout(500);
      break;
    }
    assert.ok(sent < 64, `${sent} MiB were sent`);
  });
}
