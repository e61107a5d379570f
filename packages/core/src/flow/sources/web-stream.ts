import { statusError } from "../../http/status-error.ts";
import { Feed } from "../feed.ts";
import type { Traits } from "../producer.ts";
import { relay } from "../relay.ts";
import { ignore } from "../wait.ts";

export function streamFeed<T>(stream: ReadableStream<T>, traits: Traits = {}): Feed<T> {
  if (stream.locked) throw new TypeError("This stream is locked: something else is reading it.");
  const reader = stream.getReader();
  let finished = false;

  function unpack(next: ReadableStreamReadResult<T>): T[] | null {
    finished = next.done;
    return next.done ? null : [next.value];
  }

  async function release(reason: unknown): Promise<void> {
    const { closed } = reader;
    const cancelled = finished || reader.cancel(reason);
    reader.releaseLock();
    try {
      await cancelled;
    } catch (error) {
      // A stream that failed beyond the point where we left it has nothing to clean up.
      await closed.then(() => Promise.reject(error), ignore);
    }
  }

  return new Feed({
    ...traits,
    pull: () => reader.read().then(unpack),
    stalls: () => true,
    release,
  });
}

export function blobFeed(blob: Blob): Feed<Uint8Array> {
  let inner: Feed<Uint8Array> | undefined;
  const feed: Feed<Uint8Array> = new Feed({
    owned: true,
    size: blob.size,
    pull(want) {
      inner ??= feed.adopt(streamFeed(blob.stream()));
      return inner.pull(want);
    },
  });
  return feed;
}

export function bodyFeed(message: Request | Response): Feed<Uint8Array> {
  if (message.bodyUsed) throw new TypeError("This body has been consumed. A body is read once.");
  const body: Feed<Uint8Array> = message.body
    ? streamFeed(message.body, { owned: true, size: declaredSize(message.headers) })
    : new Feed({ size: 0, pull: () => null });
  if (!("ok" in message) || message.ok) return body;
  return relay(body, { pull: () => Promise.reject(statusError(message.status, message.url)) });
}

function declaredSize(headers: Headers): number | undefined {
  // With an encoding, the length is that of bytes which we never see.
  const length = headers.has("content-encoding") ? null : headers.get("content-length");
  return length !== null && /^\d{1,15}$/.test(length) ? Number(length) : undefined;
}
