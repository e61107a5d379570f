import { asyncDispose } from "../../async/dispose.ts";
import { settled } from "../../async/promises.ts";
import { nextTurn, TimeSlice } from "../../async/time-slice.ts";
import { withinGrace } from "../../async/wait.ts";
import { is } from "../../checks/kinds.ts";
import { Cursor } from "../engine/cursor.ts";
import type { Feed } from "../engine/feed.ts";
import { usedSources } from "../sources/used.ts";

/** The iterator behind `for await` on a flow. An item that is ready costs only one promise. */
export function iterate<T>(feed: Feed<T>): AsyncIterableIterator<T> & AsyncDisposable {
  return new FeedIterator(feed);
}

class FeedIterator<T> {
  readonly #feed: Feed<T>;
  readonly #cursor: Cursor<T>;
  readonly #timeSlice = new TimeSlice();
  /** Set when the iterator was closed, or has thrown the feed's error. Later reads give `done`. */
  #finished = false;
  /** The result of a `next` that is waiting for the feed. */
  #waiting: Promise<unknown> | undefined;
  /** The result of the latest call that had to queue behind another. */
  #queue: Promise<unknown> | undefined;

  constructor(feed: Feed<T>) {
    this.#feed = feed;
    this.#cursor = new Cursor(feed);
  }

  next(): Promise<IteratorResult<T>> {
    const before = this.#queue ?? this.#waiting;
    if (before === undefined) return this.#read();
    return this.#enqueue(settled(before).then(() => this.#read()));
  }

  return(value?: unknown): Promise<IteratorResult<T>> {
    const before = this.#queue ?? this.#waiting;
    // Earlier calls get only the grace period. The standard waits for them without limit, which
    // would never release a stalled source.
    const close = () => this.#close(value);
    const closing = before ? withinGrace(before).then(close) : close();
    return this.#enqueue(closing.then(() => ({ done: true, value })));
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  [asyncDispose](): Promise<void> {
    return this.#close();
  }

  #close(reason?: unknown): Promise<void> {
    // Only the first close may reject with an error from the clean-up. `abort` never rejects.
    const closing = this.#finished ? this.#feed.abort(reason) : this.#feed.close(reason);
    this.#finished = true;
    usedSources.add(this);
    return closing;
  }

  #read(): Promise<IteratorResult<T>> {
    if (this.#cursor.ready && !this.#feed.stopped) {
      if (this.#timeSlice.due()) return this.#wait(nextTurn().then(this.#resume));
      return Promise.resolve(this.#nextResult());
    }
    const pulled = this.#finished ? null : this.#feed.pull();
    if (is.promise(pulled)) return this.#wait(pulled.then(this.#unpack, this.#fail));
    return Promise.resolve(this.#unpack(pulled));
  }

  #nextResult(): IteratorResult<T> {
    // With its keys in this order, V8 knows the object for an iterator's result, and resolves a
    // promise with it without looking for a `then`.
    return { value: this.#feed.keepItem(this.#cursor.next()), done: false };
  }

  /**
   * Records `result` as the last call in the queue. Calls that overlap take turns, as they do on a
   * generator.
   */
  #enqueue(result: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    const leave = () => {
      if (this.#queue === result) this.#queue = undefined;
    };
    this.#queue = result;
    result.then(leave, leave);
    return result;
  }

  #wait(result: Promise<IteratorResult<T>>): Promise<IteratorResult<T>> {
    this.#waiting = result;
    return result;
  }

  readonly #resume = (): Promise<IteratorResult<T>> => {
    this.#waiting = undefined;
    return this.#read();
  };

  readonly #unpack = (batch: T[] | null): IteratorResult<T> => {
    this.#waiting = undefined;
    this.#cursor.load(batch);
    if (batch) return this.#nextResult();
    usedSources.add(this);
    return { done: true, value: undefined };
  };

  readonly #fail = (error: unknown): IteratorResult<T> => {
    const done = this.#unpack(null);
    if (this.#finished) return done;
    this.#finished = true;
    throw error;
  };
}
