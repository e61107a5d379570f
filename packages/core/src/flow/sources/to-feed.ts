import { after, deferred } from "../../async/promises.ts";
import { badType } from "../../checks/check.ts";
import { is } from "../../checks/kinds.ts";
import { asBytes, type Chunk } from "../../encoding/chunk.ts";
import { Feed } from "../engine/feed.ts";
import { flattenable } from "../engine/sequence.ts";
import { adapters } from "../engine/stream-adapter.ts";
import { warnOfDuplicateInstall } from "./duplicate-install.ts";
import { asyncIterableFeed, chunkFeed, iterableFeed } from "./iterable.ts";
import { isNodeReadable, nodeReadableFeed } from "./node-readable.ts";
import { blobFeed, bodyFeed, streamFeed } from "./web-stream.ts";

/** Anything that gives items one after another. Node readables are async iterables. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** Bytes in any of their usual containers. */
export type Binary = ArrayBuffer | ArrayBufferView | Blob | Request | Response;

/** Anything that can be written: text, bytes, or a source of them. */
export type Data = Chunk | Binary | Source<Chunk>;

/** What the caller of `toFeed` knows about the source. */
interface SourceHints {
  /** Tells, on close, whether a generator or a promise that is at work may never answer. */
  stalls?(): boolean;
  /**
   * Whether the source is one of several, as in `concat`. A stream that has been read to its end is
   * then accepted as empty.
   */
  isPart?: boolean;
}

/**
 * The feed of a source, of data, or of a promise of either. Streams are locked, but nothing is
 * read. Every call takes its source here, so this is where a source that has been used is refused.
 * `name` is what an error message calls the source.
 */
export function toFeed<T = unknown>(
  source: unknown,
  name = "source",
  hints?: SourceHints,
): Feed<T> {
  const feed = recognise(source, name, hints);
  if (feed) return feed as Feed<T>;
  const expected = "text, bytes, an iterable, a stream, a Blob, a Request or a Response";
  throw badType(name, expected, source);
}

/** The same for several sources. If one is refused, those before it are cancelled. */
export function toFeeds<T>(sources: readonly unknown[], name: string): Feed<T>[] {
  const feeds: Feed<T>[] = [];
  try {
    for (const source of sources) {
      feeds.push(toFeed(source, `${name} ${feeds.length + 1}`, { isPart: true }));
    }
    return feeds;
  } catch (error) {
    for (const feed of feeds) void feed.abort(error);
    throw error;
  }
}

function recognise(
  source: unknown,
  name: string,
  hints: SourceHints | undefined,
): Feed<unknown> | undefined {
  if (typeof source === "string") return chunkFeed(source);
  if (typeof source !== "object" || source === null) return;
  const adapter = adapters.get(source);
  if (adapter) return adapter.claim(source as ReadableStream);
  const bytes = asBytes(source);
  if (bytes) return chunkFeed(bytes);
  // No `instanceof` here: frameworks bring their own Request, and test runners their own globals.
  if ("getReader" in source) {
    warnOfDuplicateInstall(source);
    return streamFeed(source as ReadableStream, {}, hints?.isPart);
  }
  if ("bodyUsed" in source) return bodyFeed(source as Request | Response);
  if ("stream" in source && "arrayBuffer" in source) return blobFeed(source as Blob);
  if (isNodeReadable(source)) return nodeReadableFeed(source);
  if (Symbol.asyncIterator in source) {
    return asyncIterableFeed(source as AsyncIterable<unknown>, hints?.stalls ?? (() => true));
  }
  if (Symbol.iterator in source) return iterableFeed(source as Iterable<unknown>);
  if (is.thenable(source)) return promisedFeed(source, name, hints);
}

/** The feed of a source that is still to come, as in `from(fetch(url))`. */
function promisedFeed(
  promise: PromiseLike<unknown>,
  name: string,
  hints: SourceHints | undefined,
): Feed<unknown> {
  let inner: Feed<unknown> | undefined;
  let started = false;
  let waiting = true;
  // The source becomes an input as soon as it comes, so it is cancelled even if the flow has stopped.
  const arrival = Promise.resolve(promise).then((source) => {
    inner = feed.adopt(toFeed(source, name, hints));
  });
  // Resolves when the promise has settled or the feed is stopped, whichever comes first.
  const waited = deferred();
  arrival.then(endWait, endWait);

  function endWait(): void {
    waiting = false;
    waited.resolve();
  }

  const feed: Feed<unknown> = new Feed({
    forwards: true,
    get owned() {
      return inner?.owned;
    },
    get size() {
      return inner?.size;
    },
    get exhausted() {
      return inner?.exhausted;
    },
    pull(want, out) {
      started = true;
      return inner ? inner.pull(want) : after(arrival, () => out);
    },
    interrupt: endWait,
    stalls: () => inner === undefined && (hints?.stalls?.() ?? true),
  });
  // Lets `concat` or `flatMap` read the promised source directly, so that a recursion through async
  // functions does not add a feed for each level.
  flattenable.set(feed, () => {
    if (started) return;
    return waiting ? waited.promise : inner && [{ feed: inner }];
  });
  return feed;
}
