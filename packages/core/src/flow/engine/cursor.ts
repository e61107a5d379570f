import { after } from "../../async/promises.ts";
import type { Feed } from "./feed.ts";
import { clearBatch, type Pulled } from "./producer.ts";

/** Reads a feed one item at a time, so that an operator can pause in the middle of a batch. */
export class Cursor<T> {
  readonly #input: Feed<T>;
  #items: T[] = [];
  #at = 0;

  constructor(input: Feed<T>) {
    this.#input = input;
  }

  /** Whether `next` has an item, without a pull. */
  get ready(): boolean {
    return this.#at < this.#items.length;
  }

  /** Takes the next item. The caller must have checked `ready`. */
  next(): T {
    return this.#items[this.#at++]!;
  }

  /** Replaces the current batch, for a caller that pulls the input by itself. */
  load(batch: T[] | null): void {
    clearBatch(this.#items);
    this.#items = batch ?? [];
    this.#at = 0;
  }

  /**
   * Runs `work` as soon as an item is ready, and pulls the input first if none is. At the input's
   * end it runs `atEnd`, or else gives `null`.
   */
  advance<O>(want: number, work: () => Pulled<O>, atEnd?: () => Pulled<O>): Pulled<O> {
    if (this.ready) return work();
    return after(this.#input.pull(want), (batch) => {
      this.load(batch);
      return batch ? work() : (atEnd?.() ?? null);
    });
  }
}
