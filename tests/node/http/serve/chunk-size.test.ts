import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { fileResponse, send } from "@headrace/node";
import { chunkSizeFor } from "../../../../packages/node/src/http/serve/chunk-size.ts";
import { assert, gate, runtime, serve, test } from "../../../support/index.ts";
import { noise } from "../../../support/origin.ts";

const KiB = 1024;
const MiB = 1024 * KiB;

test("a slow client gets small chunks, however much it has taken", () => {
  assert.equal(chunkSizeFor(0, 0), 64 * KiB);
  assert.equal(chunkSizeFor(1000 * MiB, 100_000), 64 * KiB);
});

test("what the system takes at once for a client that reads nothing does not count as speed", () => {
  assert.equal(chunkSizeFor(6 * MiB, 1), 64 * KiB);
});

test("a fast client gets larger chunks, up to 1 MiB, or 4 MiB in reused buffers", () => {
  assert.equal(chunkSizeFor(100 * MiB, 1000), 256 * KiB);
  assert.equal(chunkSizeFor(5000 * MiB, 1000), MiB);
  assert.equal(chunkSizeFor(5000 * MiB, 1000, true), 4 * MiB);
});

/** Serves a file that is larger than a socket's buffers, and returns its bytes and the client's. */
async function transfer(t, middleware = (_response) => {}) {
  const bytes = Buffer.from(noise(24 * MiB + 5));
  writeFileSync(t.path("file"), bytes);
  const sent = gate();
  const { url } = await serve(t, (request, response) => {
    middleware(response);
    send(response, fileResponse(request, t.path("file"))).then(sent.open, sent.fail);
  });
  const received = Buffer.from(await (await fetch(url)).arrayBuffer());
  await sent;
  return { bytes, received };
}

test("a large file arrives whole while its buffers are reused", async (t) => {
  const { bytes, received } = await transfer(t);
  assert.ok(received.equals(bytes));
});

// Only on Node is a response known to write through its socket's `write`.
for (const layer of runtime === "node" ? ["response", "socket"] : ["response"]) {
  test(`middleware that wraps the write of the ${layer} may keep a file's chunks`, async (t) => {
    const kept = [];
    const { bytes } = await transfer(t, (response) => {
      const stream = layer === "socket" ? response.socket : response;
      const { write } = stream;
      stream.write = (chunk, ...rest) => {
        if (typeof chunk !== "string") kept.push(chunk);
        return write.call(stream, chunk, ...rest);
      };
    });
    assert.ok(Buffer.concat(kept).equals(bytes));
  });
}
