import type { ByteRange } from "../../files/partial/range-set.ts";

// A range is never split into halves smaller than this. So few bytes would arrive before another
// connection could be of help.
const MIN_RANGE = 256 * 1024;

/**
 * Shares out the missing bytes of a download among its connections. A claimed range is mutable and
 * shared: its connection moves `start` as bytes arrive, and the scheduler may lower `end` to give
 * the rest to an idle connection.
 */
export class RangeScheduler {
  #free: ByteRange[];
  readonly #claimed = new Set<ByteRange>();

  constructor(missing: ByteRange[]) {
    this.#free = missing;
  }

  /**
   * Claims the first free range, or else splits off the back half of the longest claimed one.
   * Returns `undefined` if no range is free and none is worth splitting.
   */
  claim(): ByteRange | undefined {
    const range = this.#free.shift() ?? this.#halveLongest();
    if (range) this.#claimed.add(range);
    return range;
  }

  /** Takes back what is left of a range. */
  release(range: ByteRange): void {
    this.#claimed.delete(range);
    if (range.start >= range.end) return;
    this.#free.push(range);
    this.#free.sort((a, b) => a.start - b.start);
  }

  /** Merges the free range that directly follows `range` into it. Returns whether there was one. */
  extend(range: ByteRange): boolean {
    const index = this.#free.findIndex(({ start }) => start === range.end);
    if (index >= 0) range.end = this.#free.splice(index, 1)[0]!.end;
    return index >= 0;
  }

  /** Cuts the range that ended at `Infinity`, now that the size is known. */
  setSize(size: number): void {
    for (const range of [...this.#free, ...this.#claimed]) range.end = Math.min(range.end, size);
    this.#free = this.#free.filter(({ start, end }) => start < end);
  }

  #halveLongest(): ByteRange | undefined {
    const length = ({ start, end }: ByteRange) => end - start;
    const [longest] = [...this.#claimed].sort((a, b) => length(b) - length(a));
    if (!longest || length(longest) < 2 * MIN_RANGE || longest.end === Infinity) return undefined;
    const { end } = longest;
    longest.end -= Math.floor(length(longest) / 2);
    return { start: longest.end, end };
  }
}
