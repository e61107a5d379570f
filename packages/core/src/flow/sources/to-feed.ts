import { badType } from "../../check.ts";
import { isThenable } from "../../kinds.ts";
import { asBytes, type Chunk } from "../chunk.ts";
import { Feed } from "../feed.ts";
import { ports } from "../port.ts";
import { after } from "../producer.ts";
import { settled } from "../wait.ts";
import { asyncIterableFeed, chunkFeed, iterableFeed } from "./iterable.ts";
import { isNodeReadable, nodeReadableFeed } from "./node-readable.ts";
import { blobFeed, bodyFeed, streamFeed } from "./web-stream.ts";

/** Anything that gives items one after another. Node readables are async iterables. */
export type Source<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

/** Bytes in any of their usual containers. */
export type Binary = ArrayBuffer | ArrayBufferView | Blob | Request | Response;

/** Anything that can be written: text, bytes, or a source of them. */
export type Data = Chunk | Binary | Source<Chunk>;

/**
 * Takes charge of a source, data or a promise of either. Streams are locked; nothing is read.
 * `stalls` tells, on close, whether a generator or a promise that is at work may never answer.
 */
export function toFeed<T = unknown>(
  source: unknown,
  name = "source",
  stalls = () => true,
): Feed<T> {
  const feed = recognise(source, name, stalls);
  if (feed) return feed as Feed<T>;
  throw badType(
    name,
    "text, bytes, an iterable, a stream, a Blob, a Request or a Response",
    source,
  );
}

/** The same for several sources. If one is refused, those before it are cancelled. */
export function toFeeds<T>(sources: readonly unknown[], name: string): Feed<T>[] {
  const feeds: Feed<T>[] = [];
  try {
    for (const source of sources) feeds.push(toFeed(source, `${name} ${feeds.length + 1}`));
    return feeds;
  } catch (error) {
    for (const feed of feeds) void feed.abort(error);
    throw error;
  }
}

function recognise(
  source: unknown,
  name: string,
  stalls: () => boolean,
): Feed<unknown> | undefined {
  if (typeof source === "string") return chunkFeed(source);
  if (typeof source !== "object" || source === null) return;
  const port = ports.get(source);
  if (port) return port.claim(source as ReadableStream);
  const bytes = asBytes(source);
  if (bytes) return chunkFeed(bytes);
  // Shapes, not classes: frameworks bring their own Request, and test runners their own globals.
  if ("getReader" in source) return streamFeed(source as ReadableStream);
  if ("bodyUsed" in source) return bodyFeed(source as Request | Response);
  if ("stream" in source && "arrayBuffer" in source) return blobFeed(source as Blob);
  if (isNodeReadable(source)) return nodeReadableFeed(source);
  if (Symbol.asyncIterator in source)
    return asyncIterableFeed(source as AsyncIterable<unknown>, stalls);
  if (Symbol.iterator in source) return iterableFeed(source as Iterable<unknown>);
  if (isThenable(source)) return promisedFeed(source, name, stalls);
}

function promisedFeed(
  promise: PromiseLike<unknown>,
  name: string,
  stalls: () => boolean,
): Feed<unknown> {
  let inner: Feed<unknown> | undefined;
  // Adopted when it comes, pulled or not, so that it is cancelled even if it comes too late.
  const arrival = Promise.resolve(promise).then((source) => {
    inner = feed.adopt(toFeed(source, name, stalls));
  });
  void settled(arrival);
  const feed: Feed<unknown> = new Feed({
    forwards: true,
    get owned() {
      return inner?.owned;
    },
    get size() {
      return inner?.size;
    },
    pull: (want, out) => (inner ? inner.pull(want) : after(arrival, () => out)),
    stalls: () => inner === undefined && stalls(),
  });
  return feed;
}
