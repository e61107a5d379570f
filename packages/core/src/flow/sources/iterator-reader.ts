import { kindOf } from "../../checks/kinds.ts";
import { usedError, usedSources, useOnce } from "./used.ts";

// Iterators that were used, but that may have more to give. A hand-written one may rewind, as in
// `[Symbol.iterator]() { this.at = 0; return this; }`, and one that is read a few items at a time
// with `take` may have items left. These are not refused in advance, but only if their next reader
// gets no item at all.
const suspectIfEmpty = new WeakSet<object>();

/**
 * Opens and closes the iterator of an iterable for one feed, and refuses an iterator that is used
 * up. It is the iterator and not the iterable that goes into `usedSources`. So a `Set` can be read
 * any number of times, but an object that hands out the same generator each time cannot.
 */
export class IteratorReader<I extends Iterator<unknown> | AsyncIterator<unknown>> {
  /** The iterator has ended or thrown, and so has cleaned up by itself. */
  finished = false;
  /** Whether the consumer asks for a limited number of items (a portion), as `take` does. */
  readsPortion = false;
  readonly #open: () => I;
  /**
   * Whether the iterator is recorded in `usedSources`. An array's is not: an array makes a new
   * iterator for each reader, and is too common a source to pay for the record.
   */
  readonly #tracked: boolean;
  #iterator: I | undefined;
  #gaveItems = false;

  constructor(source: object, open: () => I) {
    this.#open = open;
    this.#tracked = !Array.isArray(source);
    // A source that is itself a one-shot iterator is taken now, so a second use throws at the call.
    if (this.#tracked && (isBuiltIn(source) || usedSources.has(source))) this.#take(source as I);
  }

  /** The iterator, for the next read. */
  start(readsPortion: boolean): I {
    this.readsPortion = readsPortion;
    return this.#iterator ?? this.#take(this.#open());
  }

  /** Records the iterator's answer, and tells whether that is an item. */
  recordResult<T>(next: IteratorResult<T>): next is IteratorYieldResult<T> {
    this.finished = Boolean(next.done);
    if (this.#gaveItems) return !this.finished;
    if (this.finished && suspectIfEmpty.has(this.#iterator!)) throw usedError("iterator");
    suspectIfEmpty.delete(this.#iterator!);
    this.#gaveItems = !this.finished;
    return this.#gaveItems;
  }

  /**
   * Called when the consumer fails after this reader was closed. A later call may still read the
   * next portion. But if that call finds no item, it may be a retry of the failed one, and it must
   * not succeed with an empty result.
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
    // An iterator that has no `return`, such as `array.values()`, stays open. If it has lost no
    // items, the next reader can go on from where this one stopped.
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
