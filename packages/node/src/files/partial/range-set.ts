/** A run of bytes in a file. */
export interface ByteRange {
  /** The position of the first byte. */
  start: number;
  /** The position after the last byte. */
  end: number;
}

export type Run = readonly [start: number, end: number];

/** A set of byte positions, held as sorted runs that neither overlap nor touch. */
export class RangeSet {
  /** How many positions are in the set. */
  count = 0;
  readonly #runs: Run[] = [];

  constructor(runs: readonly Run[] = []) {
    for (const [start, end] of runs) this.add(start, end);
  }

  /** How far the set reaches from 0 without a gap. */
  get prefix(): number {
    const [first] = this.#runs;
    return first?.[0] === 0 ? first[1] : 0;
  }

  add(start: number, end: number): void {
    if (start === end) return;
    const runs = this.#runs;
    const first = this.#firstReaching(start);
    const merged: [number, number] = [start, end];
    let after = first;
    for (let run = runs[after]; run && run[0] <= end; run = runs[++after]) {
      merged[0] = Math.min(merged[0], run[0]);
      merged[1] = Math.max(merged[1], run[1]);
      this.count -= run[1] - run[0];
    }
    runs.splice(first, after - first, merged);
    this.count += merged[1] - merged[0];
  }

  /** Returns whether any of these positions was in the set. */
  remove(start: number, end: number): boolean {
    const runs = this.#runs;
    const first = this.#firstReaching(start + 1);
    const kept: Run[] = [];
    let after = first;
    for (let run = runs[after]; run && run[0] < end && start < end; run = runs[++after]) {
      if (run[0] < start) kept.push([run[0], start]);
      if (run[1] > end) kept.push([end, run[1]]);
      this.count -= Math.min(run[1], end) - Math.max(run[0], start);
    }
    runs.splice(first, after - first, ...kept);
    return after > first;
  }

  /** The runs below `size` that are not in the set. */
  gaps(size: number): ByteRange[] {
    const gaps: ByteRange[] = [];
    let start = 0;
    for (const run of this.#runs) {
      if (run[0] > start) gaps.push({ start, end: run[0] });
      start = run[1];
    }
    if (start < size) gaps.push({ start, end: size });
    return gaps;
  }

  /** The runs as they are now. Later changes to the set do not show in the result. */
  snapshot(): Run[] {
    return this.#runs.slice();
  }

  #firstReaching(position: number): number {
    let low = 0;
    let high = this.#runs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#runs[middle]![1] < position) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
