import { kindOf } from "../../checks/kinds.ts";
import { usedError, usedSources, useOnce } from "./used.ts";

// Iterators that were used, but that may have more to give. A hand-written one may rewind, as in
// `[Symbol.iterator]() { this.at = 0; return this; }`, and one that is read in portions may have
// another. They are not refused in advance, but only if their next reader gets no item at all.
const suspectIfEmpty = new WeakSet<object>();

/**
 * Opens and closes the iterator of an iterable for one feed, and refuses one that is used up. The
 * record is kept for the iterator and not the iterable, so a `Set` can be read any number of times,
 * and an object that hands out the same generator each time cannot.
 */
export class IteratorReader<I extends Iterator<unknown> | AsyncIterator<unknown>> {
  /** The iterator has ended or thrown, and so has cleaned up by itself. */
  finished = false;
  /** The consumer asks for a number of items, as `take` does: it reads the source in portions. */
  readsPortion = false;
  readonly #open: () => I;
  /** An array makes a new iterator for each reader, and is too common to pay for a record. */
  readonly #tracked: boolean;
  #iterator: I | undefined;
  #gaveItems = false;

  constructor(source: object, open: () => I) {
    this.#open = open;
    this.#tracked = !Array.isArray(source);
    if (this.#tracked && (isBuiltIn(source) || usedSources.has(source))) this.#take(source as I);
  }

  /** The iterator, for a consumer that will take `want` more items at most. */
  start(want: number): I {
    this.readsPortion = want !== Infinity;
    return this.#iterator ?? this.#take(this.#open());
  }

  /** Records the iterator's answer, and tells whether that is an item. */
  isItem<T>(next: IteratorResult<T>): next is IteratorYieldResult<T> {
    this.finished = Boolean(next.done);
    if (this.#gaveItems) return !this.finished;
    if (this.finished && suspectIfEmpty.has(this.#iterator!)) throw usedError("iterator");
    suspectIfEmpty.delete(this.#iterator!);
    this.#gaveItems = !this.finished;
    return this.#gaveItems;
  }

  /**
   * The call that read a portion has failed. The next call may go on with the next portion, but if
   * there is none, it may be a retry, and an empty result would pass for the lost items.
   */
  itemsWereLost(): void {
    if (this.#gaveItems) suspectIfEmpty.add(this.#iterator!);
  }

  /** Closes the iterator, read or not. */
  close(mayHaveLostItems: boolean): unknown {
    const iterator = this.#iterator ?? this.#open();
    // Another call is reading this iterator, and would see a clean end if it were closed here.
    if (!this.#iterator && usedSources.has(iterator)) return;
    if (this.#tracked) this.#record(iterator, mayHaveLostItems);
    return this.finished || iterator.return?.();
  }

  #take(iterator: I): I {
    if (this.#tracked) {
      useOnce(iterator, kindOf(iterator).endsWith("Generator") ? "generator" : "iterator");
    }
    this.#iterator = iterator;
    return iterator;
  }

  /** Decides what the next reader of this iterator gets: its rest, or an error. */
  #record(iterator: I, mayHaveLostItems: boolean): void {
    const lost = mayHaveLostItems && this.#gaveItems;
    // One that cannot be closed, such as `array.values()`, can be read on from where it was left.
    const intact = !lost && !iterator.return && (!this.#gaveItems || this.readsPortion);
    if (intact || !(lost || isBuiltIn(iterator))) usedSources.delete(iterator);
    else usedSources.add(iterator);
    if (!intact && (this.#gaveItems || !this.finished)) suspectIfEmpty.add(iterator);
  }
}

/** A generator, or another of the language's own iterators. None of them rewinds. */
function isBuiltIn(source: object): boolean {
  return "next" in source && /Generator$|.Iterator$|^Iterator Helper$/.test(kindOf(source));
}
