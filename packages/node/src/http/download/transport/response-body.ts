import type { ClientRequest, IncomingMessage } from "node:http";
import { Feed, withinGrace } from "@headrace/core/internal";
import { ChunkQueue } from "@headrace/core/internal/protocols";

/** The response is paused while this many bytes are waiting to be pulled. */
const READ_AHEAD = 512 * 1024;

/**
 * The undecoded body of a `node:http` response. Closing it frees or destroys the connection.
 * `closed` resolves when the request has closed, and `sent` when its body is out or has been given
 * up.
 */
export function responseBody(
  request: ClientRequest,
  response: IncomingMessage,
  { closed, sent }: { closed: Promise<unknown>; sent: Promise<void> | undefined },
): Feed<Uint8Array> {
  const queue = new ChunkQueue(() => response.resume());

  function receive(chunk: Uint8Array): void {
    // Callers get a plain Uint8Array with a buffer of its own, so a view of a larger one is copied.
    const ownsBuffer = chunk.length === chunk.buffer.byteLength;
    const isFull = queue.bytes + chunk.length >= READ_AHEAD;
    queue.push(ownsBuffer ? new Uint8Array(chunk.buffer) : new Uint8Array(chunk), !isFull);
    if (isFull) response.pause();
  }

  function fail(error: Error): void {
    // A paused response may still hold bytes that arrived before the failure, so queue them first.
    // The listener is removed because `read()` also emits "data", which would queue them twice.
    response.off("data", receive);
    for (let chunk = response.read(); chunk; chunk = response.read()) receive(chunk);
    queue.fail(error);
  }

  response.on("data", receive).on("error", fail);
  // The body of a 2xx response ends only once the request's body has been sent. With any other
  // status, the server has no use for the rest of the request.
  const awaitsSent = response.statusCode! < 300;
  response.on("end", () => (sent && awaitsSent ? sent.then(queue.end) : queue.end()));
  // If a body with no declared length is cut off by a reset, only the request emits an error. The
  // request also emits one for stray bytes after a complete body, and that one is ignored.
  request.on("error", (error) => response.complete || fail(error));

  return new Feed<Uint8Array>({
    owned: true,
    pull: queue.pull,
    interrupt: queue.end,
    release() {
      // An exchange that has ended leaves its connection to the agent, for the next request.
      if (!response.readableEnded || !request.writableEnded) request.destroy();
      return withinGrace(sent ? Promise.all([closed, sent]) : closed);
    },
  });
}
