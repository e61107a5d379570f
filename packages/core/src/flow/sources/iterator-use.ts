import { kindOf } from "../../checks/kinds.ts";
import { isUsed, setUsed, usedError, useOnce } from "./used.ts";

// Hand-written iterators that have ended or been closed. Some rewind when they are asked for again,
// as in `[Symbol.iterator]() { this.at = 0; return this; }`, so only their next answer tells.
const mustRewind = new WeakSet<object>();

/**
 * One reader's use of an iterable. What gets used up is the iterator, so a `Set` can be read any
 * number of times, and an object that hands out the same generator each time cannot.
 */
export class IteratorUse<I extends Iterator<unknown> | AsyncIterator<unknown>> {
  /** The iterator has ended or thrown, and so has cleaned up by itself. */
  finished = false;
  /** The consumer asks for a number of items, as `take` does: it reads the source in portions. */
  counts = false;
  readonly #open: () => I;
  /** An array makes a new iterator for each reader, and is too common to keep books on. */
  readonly #tracked: boolean;
  #iterator: I | undefined;
  #gaveItems = false;

  constructor(source: object, open: () => I) {
    this.#open = open;
    this.#tracked = !Array.isArray(source);
    if (this.#tracked && (isBuiltIn(source) || isUsed(source))) this.#take(source as I);
  }

  /** The iterator, for a consumer that will take `want` more items at most. */
  start(want: number): I {
    this.counts = want !== Infinity;
    return this.#iterator ?? this.#take(this.#open());
  }

  /** Takes note of the iterator's answer, and tells whether that is an item. */
  note<T>(next: IteratorResult<T>): next is IteratorYieldResult<T> {
    this.finished = Boolean(next.done);
    if (this.#gaveItems) return !this.finished;
    if (this.finished && mustRewind.has(this.#iterator!)) throw usedError("iterator");
    mustRewind.delete(this.#iterator!);
    this.#gaveItems = !this.finished;
    return this.#gaveItems;
  }

  /**
   * The call that read a portion has failed. The next call may go on with the next portion, but if
   * there is none, it may be a retry, and an empty result would pass for the lost items.
   */
  itemsWereLost(): void {
    if (this.#gaveItems) mustRewind.add(this.#iterator!);
  }

  /** Closes the iterator, read or not. `broken` says that items it gave may have been lost. */
  close(broken: boolean): unknown {
    const iterator = this.#iterator ?? this.#open();
    // Closing it under its own reader would give that one a clean end.
    if (!this.#iterator && isUsed(iterator)) return;
    if (this.#tracked) this.#record(iterator, broken);
    return this.finished || iterator.return?.();
  }

  #take(iterator: I): I {
    if (this.#tracked) {
      useOnce(iterator, kindOf(iterator).endsWith("Generator") ? "generator" : "iterator");
    }
    this.#iterator = iterator;
    return iterator;
  }

  #record(iterator: I, broken: boolean): void {
    const lost = broken && this.#gaveItems;
    // One that cannot be closed, such as `array.values()`, can be read on from where it was left.
    const intact = !lost && !iterator.return && (!this.#gaveItems || this.counts);
    setUsed(iterator, !intact && (lost || isBuiltIn(iterator)));
    if (!intact && (this.#gaveItems || !this.finished)) mustRewind.add(iterator);
  }
}

/** A generator, or another of the language's own iterators. None of them rewinds. */
function isBuiltIn(source: object): boolean {
  return "next" in source && /Generator$|.Iterator$|^Iterator Helper$/.test(kindOf(source));
}
