// Backpressure for a response from Node's `fetch`, which is dangerous to pause.
//
// In Node 24.21, undici fails an assertion, which nothing can catch, if a server closes its
// connection while the response is paused with no byte unread:
// https://github.com/nodejs/undici/issues/5360. So we never pause after the last byte of a declared
// length, and a chunked body is safe because its end marker is still to come. A body that can end
// without warning, because the server closes the connection after it, gets a large buffer, so that
// it is seldom paused.
import { Notifier } from "../../async/notifier.ts";
import { Feed } from "../../flow/engine/feed.ts";
import { contentLength, type HeaderLookup } from "../headers.ts";
import { ChunkQueue } from "./chunk-queue.ts";
import type { BodyListener } from "./undici.ts";

// How many bytes to buffer before a pause, if the server says that the connection stays open.
const READ_AHEAD = 512 * 1024;
// The same limit for a connection that the server may close after the body.
const READ_AHEAD_BEFORE_CLOSE = 8 * 1024 * 1024;

/** A listener that puts a body in `queue`, and asks for a pause only where that is needed. */
export function receive(queue: ChunkQueue, header: HeaderLookup): BodyListener {
  const staysOpen = /keep-alive/i.test(header("connection") ?? "");
  const readAhead = staysOpen ? READ_AHEAD : READ_AHEAD_BEFORE_CLOSE;
  let left = contentLength(header) ?? Infinity;
  return {
    data(chunk) {
      // A copy, because the chunks of one read share their buffer.
      queue.push(new Uint8Array(chunk));
      left -= chunk.length;
      return left === 0 || queue.bytes < readAhead;
    },
    end: queue.end,
    fail: queue.fail,
  };
}

/**
 * Applies the read-ahead rule of `receive` to a body that we cannot take from undici directly, as
 * when the caller has wrapped `fetch`. Left alone, `fetch` would pause it as soon as nobody is
 * reading.
 */
export function readEagerly(body: Feed<Uint8Array>, header: HeaderLookup): Feed<Uint8Array> {
  const drained = new Notifier();
  const queue = new ChunkQueue(drained.notify);
  const listener = receive(queue, header);

  async function readAll(): Promise<void> {
    for (let batch = await body.pull(); batch; batch = await body.pull()) {
      for (const chunk of batch) if (!listener.data(chunk)) await drained.wait(undefined);
    }
  }

  readAll().then(listener.end, listener.fail);
  return new Feed({ owned: true, pull: queue.pull, interrupt: queue.end }, [body]);
}
