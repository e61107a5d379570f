// In Node 24.21, undici fails an assertion, which nothing can catch, if a server closes its
// connection while the response is paused with no byte unread:
// https://github.com/nodejs/undici/issues/5360. So there is never a pause after the last declared
// byte, and a chunked body always has its end marker still to come. Where the end gives no warning,
// all that can be done is to pause seldom.
import { Notifier } from "../async/notifier.ts";
import { Feed } from "../flow/engine/feed.ts";
import { ChunkQueue } from "./chunk-queue.ts";
import { contentLength } from "./extent.ts";
import type { HeaderLookup } from "./headers.ts";
import type { BodyListener } from "./undici.ts";

const READ_AHEAD = 512 * 1024;
const READ_AHEAD_BEFORE_CLOSE = 8 * 1024 * 1024;

/** Puts a body in `queue`, and says when to pause it. */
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
 * The same for a body that comes through `fetch`, which pauses as soon as nobody is reading. That
 * is so with a caller's wrapper around it.
 */
export function readEagerly(body: Feed<Uint8Array>, header: HeaderLookup): Feed<Uint8Array> {
  const emptied = new Notifier();
  const queue = new ChunkQueue(emptied.notify);
  const listener = receive(queue, header);

  async function readAll(): Promise<void> {
    for (let batch = await body.pull(); batch; batch = await body.pull()) {
      for (const chunk of batch) if (!listener.data(chunk)) await emptied.wait(undefined);
    }
  }

  readAll().then(listener.end, listener.fail);
  return new Feed({ owned: true, pull: queue.pull, interrupt: queue.end }, [body]);
}
