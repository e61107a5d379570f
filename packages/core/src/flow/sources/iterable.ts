import { ignore } from "../../async/promises.ts";
import { TimeSlice } from "../../async/time-slice.ts";
import { is, kindOf } from "../../checks/kinds.ts";
import type { Chunk } from "../../encoding/chunk.ts";
import { Feed } from "../engine/feed.ts";
import { MAX_BATCH_ITEMS, MAX_BATCH_WEIGHT, type Pulled, weigh } from "../engine/producer.ts";
import { IteratorReader } from "./iterator-reader.ts";

/** A feed of one string or byte array. */
export function chunkFeed(chunk: Chunk): Feed<Chunk> {
  const producer = {
    owned: true,
    exhausted: false,
    size: typeof chunk === "string" ? undefined : chunk.length,
    pull(_want: number, out: Chunk[]) {
      out.push(chunk);
      producer.exhausted = true;
      return null;
    },
  };
  return new Feed<Chunk>(producer);
}

/** A feed of a sync iterable. Promises among the items are awaited, as `for await` does. */
export function iterableFeed<T>(source: Iterable<T | PromiseLike<T>>): Feed<T> {
  const timeSlice = new TimeSlice();
  const reader = new IteratorReader(source, () => source[Symbol.iterator]());
  let count = 0;
  // An item that is a promise. It ends its batch, and the next pull waits for it.
  let promised: Promise<T[]> | undefined;
  // A promise that fails before its turn would otherwise end the process as an unhandled rejection.
  if (Array.isArray(source)) {
    for (const item of source) {
      // Only real promises get a handler. Other thenables, such as query builders, would start
      // their work as soon as one was attached.
      if (is.promise(item) && kindOf(item) === "Promise") item.catch(ignore);
    }
  }

  function pull(want: number, out: T[]): Pulled<T> {
    if (promised) {
      const item = promised;
      promised = undefined;
      return item;
    }
    const iterator = reader.start(isPortion(feed, want));
    // A portion of an iterator that stays open, as in `from(array.values()).take(3)`, is not split
    // by the time slice. Otherwise the clock would decide what is left for the next call after a
    // failure.
    const isOnePortion =
      feed.isPortion && want <= MAX_BATCH_ITEMS && !iterator.return && !Array.isArray(source);
    let weight = 0;
    do {
      // An iterator that has thrown needs no closing, so it is marked as finished in case `next`
      // throws. `recordResult` then sets the true value.
      reader.finished = true;
      const next = iterator.next();
      if (!reader.recordResult(next)) return null;
      const item = next.value;
      count++;
      if (is.thenable(item)) {
        promised = Promise.resolve(item).then((value) => [value as T]);
        promised.catch(ignore);
        break;
      }
      out.push(item);
      weight += weigh(item);
    } while (
      out.length < want &&
      weight < MAX_BATCH_WEIGHT &&
      !feed.stopped &&
      (isOnePortion || !timeSlice.due())
    );
    return out;
  }

  const feed: Feed<T> = new Feed({
    // No code of the user's runs between an array's items, so none of them is refilled.
    owned: Array.isArray(source),
    get exhausted() {
      return !promised && (reader.finished || (Array.isArray(source) && count >= source.length));
    },
    pull,
    // A pull is pending only while it waits for a promise of the user's, which may never settle.
    stalls: () => true,
    // Items may have been lost after a failure, or after an early exit from a batch that was read
    // ahead. Nothing is read ahead for a consumer that said how many items it wants.
    release: (reason) =>
      reader.close(reason !== undefined || !(reader.finished || reader.readsPortion)),
    onLateFailure: () => reader.itemsWereLost(),
  });
  return feed;
}

/** A `take` behind a stage that reads ahead does not limit `want`, and so gets no exact portion. */
function isPortion(feed: Feed<unknown>, want: number): boolean {
  return feed.isPortion && want !== Infinity;
}

/** A feed of an async iterable, one item for each pull. For `stalls`, see `Producer.stalls`. */
export function asyncIterableFeed<T>(source: AsyncIterable<T>, stalls: () => boolean): Feed<T> {
  const reader = new IteratorReader(source, () => source[Symbol.asyncIterator]());
  const unpack = (next: IteratorResult<T>) => (reader.recordResult(next) ? [next.value] : null);

  function fail(error: unknown): never {
    reader.finished = true;
    throw error;
  }

  const feed: Feed<T> = new Feed({
    pull: (want) => Promise.resolve(reader.start(isPortion(feed, want)).next()).then(unpack, fail),
    stalls,
    // The item of a read that is still under way is lost.
    release: (reason) => reader.close(reason !== undefined || feed.busy),
    onLateFailure: () => reader.itemsWereLost(),
  });
  return feed;
}
