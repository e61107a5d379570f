/** A range of bytes in a file. */
export interface ByteRange {
  /** The position of the first byte. */
  start: number;
  /** The position after the last byte. */
  end: number;
}

/** A {@link ByteRange} as the state file stores it. */
export type Span = readonly [start: number, end: number];

/** The written positions of a partial file, held as sorted spans that neither overlap nor touch. */
export class RangeSet {
  /** How many positions are in the set. */
  count = 0;
  readonly #spans: Span[] = [];

  constructor(spans: readonly Span[] = []) {
    for (const [start, end] of spans) this.add(start, end);
  }

  /** How far the set reaches from 0 without a gap. */
  get prefix(): number {
    const [first] = this.#spans;
    return first?.[0] === 0 ? first[1] : 0;
  }

  add(start: number, end: number): void {
    if (start === end) return;
    const spans = this.#spans;
    const first = this.#firstReaching(start);
    const merged: [number, number] = [start, end];
    let after = first;
    for (let span = spans[after]; span && span[0] <= end; span = spans[++after]) {
      merged[0] = Math.min(merged[0], span[0]);
      merged[1] = Math.max(merged[1], span[1]);
      this.count -= span[1] - span[0];
    }
    spans.splice(first, after - first, merged);
    this.count += merged[1] - merged[0];
  }

  /** Removes the positions from `start` up to `end`, and returns whether any was in the set. */
  remove(start: number, end: number): boolean {
    const spans = this.#spans;
    // The + 1 skips a span that ends exactly at `start`, which touches the range but loses nothing.
    const first = this.#firstReaching(start + 1);
    const kept: Span[] = [];
    let after = first;
    for (let span = spans[after]; span && span[0] < end && start < end; span = spans[++after]) {
      if (span[0] < start) kept.push([span[0], start]);
      if (span[1] > end) kept.push([end, span[1]]);
      this.count -= Math.min(span[1], end) - Math.max(span[0], start);
    }
    spans.splice(first, after - first, ...kept);
    return after > first;
  }

  /** The ranges below `size` that are not in the set. */
  gaps(size: number): ByteRange[] {
    const gaps: ByteRange[] = [];
    let start = 0;
    for (const span of this.#spans) {
      if (span[0] > start) gaps.push({ start, end: span[0] });
      start = span[1];
    }
    if (start < size) gaps.push({ start, end: size });
    return gaps;
  }

  /** The spans as they are now. Later changes to the set do not show in the result. */
  snapshot(): Span[] {
    return this.#spans.slice();
  }

  /** The index of the first span that ends at or after `position`, by binary search. */
  #firstReaching(position: number): number {
    let low = 0;
    let high = this.#spans.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#spans[middle]![1] < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
