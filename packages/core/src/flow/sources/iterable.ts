import { ignore } from "../../async/promises.ts";
import { TimeSlice } from "../../async/time-slice.ts";
import { is, kindOf } from "../../checks/kinds.ts";
import type { Chunk } from "../../encoding/chunk.ts";
import { Feed } from "../engine/feed.ts";
import { MAX_BATCH_WEIGHT, type Pulled, weigh } from "../engine/producer.ts";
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
  let promised: Promise<T[]> | undefined;
  // A promise that fails before its turn would otherwise end the process as an unhandled rejection.
  if (Array.isArray(source)) {
    for (const item of source) {
      // Other thenables, such as query builders, start their work when they are asked.
      if (is.promise(item) && kindOf(item) === "Promise") item.catch(ignore);
    }
  }

  function pull(want: number, out: T[]): Pulled<T> {
    if (promised) {
      const item = promised;
      promised = undefined;
      return item;
    }
    const iterator = reader.start(want);
    let weight = 0;
    do {
      // This stands if `next` throws, since an iterator that has thrown needs no closing.
      reader.finished = true;
      const next = iterator.next();
      if (!reader.isItem(next)) return null;
      const item = next.value;
      count++;
      if (is.thenable(item)) {
        promised = Promise.resolve(item).then((value) => [value as T]);
        promised.catch(ignore);
        break;
      }
      out.push(item);
      weight += weigh(item);
    } while (out.length < want && weight < MAX_BATCH_WEIGHT && !feed.stopped && !timeSlice.due());
    return out;
  }

  const feed: Feed<T> = new Feed({
    // No code of the user's runs between an array's items, so none of them is refilled.
    owned: Array.isArray(source),
    get exhausted() {
      return !promised && (reader.finished || (Array.isArray(source) && count >= source.length));
    },
    pull,
    stalls: () => true,
    // Unless the consumer said how many it wants, an early exit drops the items read ahead.
    release: (reason) =>
      reader.close(reason !== undefined || !(reader.finished || reader.readsPortion)),
    onLateFailure: () => reader.itemsWereLost(),
  });
  return feed;
}

/** A feed of an async iterable, one item for each pull. `stalls` is that of `Producer`. */
export function asyncIterableFeed<T>(source: AsyncIterable<T>, stalls: () => boolean): Feed<T> {
  const reader = new IteratorReader(source, () => source[Symbol.asyncIterator]());
  const unpack = (next: IteratorResult<T>) => (reader.isItem(next) ? [next.value] : null);

  function fail(error: unknown): never {
    reader.finished = true;
    throw error;
  }

  const feed: Feed<T> = new Feed({
    pull: (want) => Promise.resolve(reader.start(want).next()).then(unpack, fail),
    stalls,
    // The item of a read that is still under way is lost.
    release: (reason) => reader.close(reason !== undefined || feed.busy),
    onLateFailure: () => reader.itemsWereLost(),
  });
  return feed;
}
