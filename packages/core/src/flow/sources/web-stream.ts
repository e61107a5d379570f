import { ignore } from "../../async/promises.ts";
import { settlesWithinGrace } from "../../async/wait.ts";
import { Feed } from "../engine/feed.ts";
import type { Traits } from "../engine/producer.ts";
import { relay } from "../engine/relay.ts";
import { errorText } from "./error-text.ts";
import { statusError } from "./status-error.ts";
import { usedError, useOnce } from "./used.ts";

/**
 * The feed of a standard `ReadableStream`. One that other code has read to its end, or cancelled,
 * is refused. With `mayBeDrained` it counts as empty, as it must in `concat(firstChunk, stream)` if
 * it had only that chunk.
 */
export function streamFeed<T>(
  stream: ReadableStream<T>,
  traits: Traits = {},
  mayBeDrained = false,
): Feed<T> {
  if (stream.locked) throw new TypeError("This stream is locked: something else is reading it.");
  useOnce(stream, "stream");
  let reader = stream.getReader();
  let cancelled: Promise<void> | undefined;
  let reading = false;
  // Whether a read was pending when the feed was stopped.
  let wasReading = false;
  let released = false;
  let drained = false;
  let checking = mayBeDrained ? undefined : checkIfDrained();

  /**
   * Sets `drained` if the stream is closed because other code has read or cancelled it. It resolves
   * with an empty batch, so that `pull` can return it to mean "ask again".
   */
  async function checkIfDrained(): Promise<T[]> {
    // If the stream is closed, `reader.closed` has already resolved and wins the race. Otherwise
    // "open" wins at once, so this never waits for the source.
    const closed = await Promise.race([reader.closed, Promise.resolve("open")]).then(
      (state) => state !== "open",
      () => false,
    );
    checking = undefined;
    if (!closed || feed.stopped) return [];
    reader.releaseLock();
    // `isDisturbed` needs the stream unlocked, since `Response` also refuses a locked one.
    drained = isDisturbed(stream);
    reader = stream.getReader();
    return [];
  }

  function pull(): Promise<T[] | null> {
    if (drained) throw usedError("stream", " If its rest may be empty, pass concat(stream).");
    if (checking) return checking;
    reading = true;
    return reader.read().then(unpack);
  }

  function unpack(next: ReadableStreamReadResult<T>): T[] | null {
    reading = false;
    return next.done ? null : [next.value];
  }

  function watch(onFailure: (error: unknown) => void): void {
    const watched = reader;
    // `closed` also rejects when the lock is given up.
    watched.closed.catch((error) => watched === reader && !released && onFailure(error));
  }

  // As on any standard stream, the source hears of a cancel before that call returns.
  function interrupt(_reason: unknown, given: unknown): void {
    wasReading = reading;
    cancelled = reader.cancel(given);
    cancelled.catch(ignore);
  }

  async function release(): Promise<void> {
    const ended = reader.closed;
    released = true;
    reader.releaseLock();
    // The source's `cancel` may be waiting for a `pull` that has stalled, so after a pending read
    // it gets only the grace period.
    if (!cancelled || (wasReading && !(await settlesWithinGrace(cancelled)))) return;
    try {
      await cancelled;
    } catch (error) {
      // Cancelling also rejects if the stream had already failed, after the last item that we read.
      // That error is not reported, since a slower source would not have reached it.
      await ended.then(() => Promise.reject(error), ignore);
    }
  }

  const feed: Feed<T> = new Feed({ ...traits, pull, watch, interrupt, release });
  return feed;
}

/** Whether a stream was ever read or cancelled. The standard shows that only through `Response`. */
function isDisturbed(stream: ReadableStream): boolean {
  try {
    new Response(stream);
    return false;
  } catch {
    return true;
  }
}

/** The Blob's stream is opened at the first pull. */
export function blobFeed(blob: Blob): Feed<Uint8Array> {
  let inner: Feed<Uint8Array> | undefined;
  const feed: Feed<Uint8Array> = new Feed({
    owned: true,
    size: blob.size,
    pull(want) {
      // `true` skips the check for a drained stream, which this new one cannot be.
      inner ??= feed.adopt(streamFeed(blob.stream(), {}, true));
      return inner.pull(want);
    },
  });
  return feed;
}

/** The body of a request or response. A response that is not ok fails at the first pull. */
export function bodyFeed(message: Request | Response): Feed<Uint8Array> {
  if (message.bodyUsed) throw usedError("body");
  // `bodyUsed` has ruled out a drained stream, so `true` skips the check for one.
  const body: Feed<Uint8Array> = message.body
    ? streamFeed(message.body, { owned: true, size: declaredSize(message.headers) }, true)
    : new Feed({ size: 0, pull: () => null });
  if (!("ok" in message) || message.ok) return body;
  return relay(body, {
    async pull() {
      const text = await errorText(body, message.headers.get("content-type"));
      throw statusError(message.status, message.url, text);
    },
  });
}

function declaredSize(headers: Headers): number | undefined {
  // With a content encoding, the length counts the compressed bytes, and we get the decoded ones.
  const length = headers.has("content-encoding") ? null : headers.get("content-length");
  return length !== null && /^\d{1,15}$/.test(length) ? Number(length) : undefined;
}
