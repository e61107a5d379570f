import { Notifier } from "../async/notifier.ts";
import { after } from "../async/promises.ts";
import { check } from "../checks/check.ts";
import { byteLength, type Chunk, checkChunk, cutPoint } from "../encoding/chunk.ts";
import { Cursor } from "../flow/engine/cursor.ts";
import type { Feed } from "../flow/engine/feed.ts";
import type { Pulled } from "../flow/engine/producer.ts";
import { relay } from "../flow/engine/relay.ts";
import { defineStage, type Stage } from "../flow/stage.ts";
import { TokenBucket } from "./token-bucket.ts";

/** Options of `throttle`, to pace bytes. */
export interface ByteRate {
  /** The rate. Text counts as UTF-8. */
  bytesPerSecond: number;
  /** How many bytes may go at once, at the start or after a pause. Default: 20 ms' worth. */
  burst?: number | undefined;
}

/** Options of `throttle`, to pace items. */
export interface ItemRate {
  /** The rate. It need not be whole: `1 / 60` is one a minute. */
  itemsPerSecond: number;
  /** How many items may go at once, at the start or after a pause. Default 1. */
  burst?: number | undefined;
}

/**
 * Lets items through at an even pace. The first goes at once, and a pause is not made up for.
 *
 * @example
 * ```ts
 * import { from, throttle } from "@headrace/core";
 *
 * await from(["a", "b", "c"])
 *   .pipeThrough(throttle({ itemsPerSecond: 10 }))
 *   .forEach((message) => console.log(message));
 * ```
 */
export function throttle<T>(options: ItemRate): Stage<T, T>;
/** Lets bytes or text through at an even pace. Big chunks are cut into slices of about 20 ms. */
export function throttle<T extends Chunk = Uint8Array>(options: ByteRate): Stage<T, T>;
export function throttle(options: Partial<ByteRate & ItemRate>): Stage<Chunk, Chunk> {
  const { bytesPerSecond, itemsPerSecond, burst } = check.options(options);
  check.supported("throttle", options, ["signal", "bytesPerSecond"]);
  if ((bytesPerSecond === undefined) === (itemsPerSecond === undefined)) {
    throw new TypeError("Pass throttle either bytesPerSecond or itemsPerSecond.");
  }
  if (burst !== undefined) check.integer("burst", burst, 1);
  if (itemsPerSecond === undefined) {
    const bucket = new TokenBucket(check.positive("bytesPerSecond", bytesPerSecond), burst);
    return defineStage((input) => throttleBytes(input, bucket), options);
  }
  const bucket = new TokenBucket(check.positive("itemsPerSecond", itemsPerSecond), burst ?? 1);
  return defineStage((input) => paced(input, bucket, () => 1), options);
}

/** The same bytes, in slices, at the pace of `bucket`. */
export function throttleBytes<T extends Chunk>(input: Feed<T>, bucket: TokenBucket): Feed<T> {
  return paced(sliced(input, bucket.slice), bucket, byteLength);
}

// Floating-point error can put the time of an item that is due just ahead of the clock.
const TOLERANCE_MS = 0.001;
// A timer that is set for longer than this fires at once, so a longer wait takes several.
const MAX_TIMER_MS = 2 ** 31 - 1;

/**
 * Delays each item until `bucket` has the tokens for it. Items go one at a time. In a batch, the
 * last item would take its tokens long before a slow consumer used it, and could then be used too
 * soon before the first item of the next batch.
 */
function paced<T>(input: Feed<T>, bucket: TokenBucket, costOf: (item: T) => number): Feed<T> {
  const notifier = new Notifier();
  let waiting: T[] | undefined;
  let due = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  // An item is read first and delayed afterwards, so that the end of the input is not delayed.
  function schedule(batch: T[] | null): Pulled<T> {
    if (batch === null || feed.stopped) return null;
    const now = bucket.now();
    waiting = batch;
    due = bucket.reserve(costOf(batch[0]!), now);
    return deliver(now);
  }

  function deliver(now: number): Pulled<T> {
    if (due - now > TOLERANCE_MS) {
      const delay = Math.min(Math.ceil(due - now), MAX_TIMER_MS);
      timer = setTimeout(() => {
        bucket.advanceTo(now + delay);
        notifier.notify();
      }, delay);
      // The empty batch makes the feed pull again, which checks the time once more.
      return notifier.wait([]);
    }
    const batch = waiting!;
    waiting = undefined;
    return batch;
  }

  const feed: Feed<T> = relay(input, {
    pull: (want) => (waiting ? deliver(bucket.now()) : after(input.pull(want, 1), schedule)),
    interrupt() {
      clearTimeout(timer);
      notifier.notify();
    },
  });
  return feed;
}

/** Cuts each chunk into slices of at most `size` bytes or characters. */
function sliced<T extends Chunk>(input: Feed<T>, size: number): Feed<T> {
  const cursor = new Cursor(input);
  let chunk: Chunk = "";
  let at = 0;

  function nextSlice(): T[] {
    const start = at;
    at = cutPoint(chunk, start + size);
    // A surrogate pair goes whole, even where a slice is shorter.
    if (at === start) at = Math.min(start + 2, chunk.length);
    if (at - start === chunk.length) return [chunk as T];
    return [(typeof chunk === "string" ? chunk.slice(start, at) : chunk.subarray(start, at)) as T];
  }

  function nextChunk(): T[] {
    chunk = checkChunk(cursor.next());
    at = 0;
    return nextSlice();
  }

  return relay(input, {
    pull: (want) => (at < chunk.length ? nextSlice() : cursor.advance(want, nextChunk)),
  });
}
