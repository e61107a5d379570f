import { asyncDispose } from "./dispose.ts";
import type { Feed } from "./feed.ts";
import { settled } from "./wait.ts";

/** An async iterator that costs one promise for an item that is ready. */
export function iterate<T>(feed: Feed<T>): AsyncIterableIterator<T> & AsyncDisposable {
  let finished = false;
  let queue: Promise<void> | undefined;

  function unpack(batch: T[] | null): IteratorResult<T> {
    if (batch) return { done: false, value: feed.keep(batch[0]!) };
    return { done: true, value: undefined };
  }

  function read(): IteratorResult<T> | Promise<IteratorResult<T>> {
    const pulled = finished ? null : feed.pull(Infinity, 1);
    if (!(pulled instanceof Promise)) return unpack(pulled);
    return pulled.then(unpack, (error: unknown) => {
      if (finished) return unpack(null);
      finished = true;
      throw error;
    });
  }

  const iterator = {
    next(): Promise<IteratorResult<T>> {
      const result = queue ? queue.then(read) : read();
      if (!(result instanceof Promise)) return Promise.resolve(result);
      // Calls that overlap take turns, as they do on a generator.
      const leave = () => {
        if (queue === turn) queue = undefined;
      };
      const turn: Promise<void> = result.then(leave, leave);
      queue = turn;
      return result;
    },
    async return(value?: unknown): Promise<IteratorResult<T>> {
      const closing = finished ? settled(feed.close()) : feed.close();
      finished = true;
      await closing;
      return { done: true, value };
    },
    [Symbol.asyncIterator]: () => iterator,
    async [asyncDispose]() {
      await iterator.return();
    },
  };
  return iterator;
}
