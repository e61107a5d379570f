import type { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout } from "node:timers/promises";

/** Serves the last of `versions` on loopback, until `close` is called. */
export async function startOrigin(versions: Buffer[]) {
  const server = createServer((request, response) => offer(versions, request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/file`;
  return { url, close: () => server.close().closeAllConnections() };
}

/** Answers with ranges, slowly enough for kills to land in the middle. */
async function offer(versions: Buffer[], request: IncomingMessage, response: ServerResponse) {
  const body = versions.at(-1)!;
  const etag = `"${versions.length}"`;
  const current = (request.headers["if-range"] ?? etag) === etag;
  const range = current ? /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "") : null;
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(range?.[2] ? Number(range[2]) + 1 : Infinity, body.length);
  if (start >= end) {
    return response.writeHead(416, { etag, "content-range": `bytes */${body.length}` }).end();
  }
  if (range) response.setHeader("content-range", `bytes ${start}-${end - 1}/${body.length}`);
  response.writeHead(range ? 206 : 200, {
    etag,
    "accept-ranges": "bytes",
    "content-length": end - start,
  });
  for (let at = start; at < end && !response.destroyed; at += 50_000) {
    response.write(body.subarray(at, Math.min(at + 50_000, end)));
    await setTimeout(4);
  }
  response.end();
}
