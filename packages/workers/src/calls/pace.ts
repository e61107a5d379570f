// Long enough to make a message's cost small, and short enough for the threads to finish together.
const TARGET_MILLISECONDS = 15;
// One quick batch is weak evidence.
const MOST_GROWTH = 4;

/** How much work to put in one message, judging by how long the latest took. */
export class Pace {
  size: number;
  readonly #least: number;
  readonly #most: number;

  constructor(least: number, most: number) {
    this.size = least;
    this.#least = least;
    this.#most = most;
  }

  /** `cap` is a further limit on the next size. */
  note(amount: number, milliseconds: number, cap = Infinity): void {
    const fits = milliseconds > 0 ? (amount * TARGET_MILLISECONDS) / milliseconds : Infinity;
    const size = Math.min(fits, this.size * MOST_GROWTH, this.#most, cap);
    this.size = Math.max(Math.floor(size), this.#least);
  }
}
