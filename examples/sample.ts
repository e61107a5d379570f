import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { formatCsv, from } from "@headrace/core";
import { fileResponse, send, write } from "@headrace/node";
import { pool } from "@headrace/workers";

function* orders() {
  const towns = ["Leeds", "Zürich", "Kraków", "São Paulo", "Washington, D.C."];
  for (let id = 1; id <= 500_000; id++) {
    yield { id, town: towns[id % towns.length], total: ((id * 7919) % 100_000) / 100 };
  }
}

/** Makes a gzipped CSV file, and serves it on loopback from a server that fails its first answer. */
export async function serveSample(folder: string) {
  const csv = from(orders()).pipeThrough(formatCsv()).pipeThrough(pool.gzip());
  const { path, bytes, hash } = await write(join(folder, "orders.csv.gz"), csv, { hash: "sha256" });

  let requests = 0;
  const server = createServer(async (request, response) => {
    const answer = await fileResponse(request, path);
    if (requests++ > 0) return send(response, answer);
    const half = new Uint8Array(await answer.arrayBuffer(), 0, bytes >> 1);
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    response.write(half, () => request.socket.end());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders.csv.gz`;
  console.error(`Serving a sample of ${bytes} bytes at ${url}. The connection will drop once.`);
  return { url, integrity: `sha256:${hash}`, close: () => server.close().closeAllConnections() };
}
