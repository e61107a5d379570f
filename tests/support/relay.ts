import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import type { TestContext } from "./test.ts";

export interface Relay {
  url: string;
  /** The method and target of each request that has passed, such as `GET /file?a=1`. */
  requests: string[];
  /** Set this to have the next connection that brings more bytes than that cut there. */
  cutAfter: number;
}

/**
 * Passes connections on to the loopback server at `url` byte for byte, so that signatures hold.
 * It also works as an HTTP proxy, with `CONNECT`, which leads to that one server whatever is asked
 * for. `refuse` may return a status line for the first request of a connection.
 */
export async function startRelay(
  t: TestContext,
  url: string,
  refuse?: (head: string) => string | undefined,
): Promise<Relay> {
  const sockets = new Set<Socket>();
  function track(socket: Socket): Socket {
    sockets.add(socket);
    return socket.on("error", () => {}).on("close", () => sockets.delete(socket));
  }
  function note(data: Buffer): void {
    const lines = data.toString("latin1").matchAll(/^([A-Z]+ \S+) HTTP\/1\.1\r$/gm);
    for (const [, request] of lines) relay.requests.push(request!);
  }
  function forward(client: Socket, first: Buffer): void {
    const head = first.toString("latin1");
    const status = refuse?.(head);
    if (status) return void client.end(`HTTP/1.1 ${status}\r\ncontent-length: 0\r\n\r\n`);
    const upstream = track(connect(Number(new URL(url).port), "127.0.0.1"));
    if (head.startsWith("CONNECT ")) client.write("HTTP/1.1 200 OK\r\n\r\n");
    else upstream.write(first);
    client.on("data", (data) => upstream.write(data)).on("close", () => upstream.destroy());
    let bytes = 0;
    upstream.on("close", () => client.end());
    upstream.on("data", (data) => {
      const room = relay.cutAfter - bytes;
      bytes += data.length;
      if (data.length <= room) return void client.write(data);
      relay.cutAfter = Infinity;
      client.end(data.subarray(0, Math.max(room, 0)));
      upstream.destroy();
    });
  }
  const server = createServer((client) => {
    track(client).on("data", note);
    client.once("data", (first) => forward(client, first));
  });
  t.defer(() => {
    for (const socket of sockets) socket.destroy();
    return new Promise((resolve) => server.close(resolve));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  const relay: Relay = { url: `http://127.0.0.1:${port}`, requests: [], cutAfter: Infinity };
  return relay;
}
