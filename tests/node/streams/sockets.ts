import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";

/** Both ends of a TCP connection on loopback, which is closed when the test ends. */
export async function socketPair(t, options = {}) {
  const server = createServer(options);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const near = connect({ port: server.address().port, host: "127.0.0.1", ...options });
  const [[far]] = await Promise.all([once(server, "connection"), once(near, "connect")]);
  server.close();
  // A test may break the connection.
  far.on("error", () => {});
  t.defer(() => [near.destroy(), far.destroy()]);
  return { near, far };
}

/** Resolves when a stream has closed, with or without an error. */
export function closed(stream) {
  return stream.closed
    ? Promise.resolve()
    : new Promise((resolve) => stream.once("close", resolve));
}

/** Waits until a count stands still, or passes `limit`, and gives it. */
export async function plateau(count, limit) {
  let before = -1;
  while (before < count() && count() <= limit) {
    before = count();
    await setTimeout(50);
  }
  return count();
}
