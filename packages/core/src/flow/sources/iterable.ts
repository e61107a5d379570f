import { isPromise, isThenable, kindOf } from "../../kinds.ts";
import type { Chunk } from "../chunk.ts";
import { Clock } from "../clock.ts";
import { Feed } from "../feed.ts";
import { FULL, type Pulled, weigh } from "../producer.ts";
import { ignore } from "../wait.ts";

export function chunkFeed(chunk: Chunk): Feed<Chunk> {
  return new Feed<Chunk>({
    owned: true,
    size: typeof chunk === "string" ? undefined : chunk.length,
    pull(_want, out) {
      out.push(chunk);
      return null;
    },
  });
}

/** Promises among the items are awaited, as `for await` does. */
export function iterableFeed<T>(source: Iterable<T | PromiseLike<T>>): Feed<T> {
  const clock = new Clock();
  let iterator: Iterator<T | PromiseLike<T>> | undefined;
  let finished = false;
  let promised: Promise<T[]> | undefined;
  // A promise that fails before its turn would otherwise end the process as an unhandled rejection.
  if (Array.isArray(source)) {
    for (const item of source) {
      // Other thenables, such as query builders, start their work when they are asked.
      if (isPromise(item) && kindOf(item) === "Promise") item.catch(ignore);
    }
  }

  function pull(want: number, out: T[]): Pulled<T> {
    if (promised) {
      const item = promised;
      promised = undefined;
      return item;
    }
    iterator ??= source[Symbol.iterator]();
    let weight = 0;
    do {
      // An iterator that ends or throws has cleaned up by itself.
      finished = true;
      const next = iterator.next();
      if (next.done) return null;
      finished = false;
      const item = next.value;
      if (isThenable(item)) {
        promised = Promise.resolve(item).then((value) => [value as T]);
        promised.catch(ignore);
        break;
      }
      out.push(item);
      weight += weigh(item);
    } while (out.length < want && weight < FULL && !feed.stopped && !clock.due());
    return out;
  }

  const feed: Feed<T> = new Feed({
    // No code of the caller's runs between an array's items, so none of them is refilled.
    owned: Array.isArray(source),
    pull,
    stalls: () => true,
    release: () => finished || (iterator ?? source[Symbol.iterator]()).return?.(),
  });
  return feed;
}

export function asyncIterableFeed<T>(source: AsyncIterable<T>, stalls: () => boolean): Feed<T> {
  let iterator: AsyncIterator<T> | undefined;
  let finished = false;

  function unpack(next: IteratorResult<T>): T[] | null {
    finished = next.done === true;
    return finished ? null : [next.value];
  }

  function fail(error: unknown): never {
    finished = true;
    throw error;
  }

  return new Feed({
    pull() {
      iterator ??= source[Symbol.asyncIterator]();
      return Promise.resolve(iterator.next()).then(unpack, fail);
    },
    stalls,
    release: () => finished || (iterator ?? source[Symbol.asyncIterator]()).return?.(),
  });
}
