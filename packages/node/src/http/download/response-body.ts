import type { ClientRequest, IncomingMessage } from "node:http";
import { Feed, withinGrace } from "@headrace/core/internal";
import { ChunkQueue } from "@headrace/core/internal/protocols";

const READ_AHEAD = 512 * 1024;

interface RequestState {
  closed: Promise<unknown>;
  /** Resolves when the request's body is out, or has been given up. */
  sent: Promise<void> | undefined;
  /** Whether the response counts as ended only then. */
  awaitsSent: boolean;
}

/** The body of a `node:http` response, as it came. */
export function responseBody(
  request: ClientRequest,
  response: IncomingMessage,
  { closed, sent, awaitsSent }: RequestState,
): Feed<Uint8Array> {
  const queue = new ChunkQueue(() => response.resume());

  function receive(chunk: Uint8Array): void {
    // A plain array, as from `fetch`, that shares its buffer with no other.
    const isAlone = chunk.length === chunk.buffer.byteLength;
    queue.push(isAlone ? new Uint8Array(chunk.buffer) : new Uint8Array(chunk));
    if (queue.bytes >= READ_AHEAD) response.pause();
  }

  function fail(error: Error): void {
    // What a paused response still holds came before the failure.
    response.off("data", receive);
    for (let chunk = response.read(); chunk; chunk = response.read()) receive(chunk);
    queue.fail(error);
  }

  response.on("data", receive).on("error", fail);
  response.on("end", () => (sent && awaitsSent ? sent.then(queue.end) : queue.end()));
  // A body with no length ends with its connection, and only the request hears of a reset. It also
  // hears of stray bytes after a whole body, which take nothing from that body.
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
