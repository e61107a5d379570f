// A batch should take long enough to make a message's cost small, and end soon enough for the threads
// to finish together. The longer the work has gone on, the less an uneven finish matters.
const SHORTEST_MILLISECONDS = 15;
const LONGEST_MILLISECONDS = 50;
const SHARE_OF_WORK_DONE = 1 / 10;
// One quick batch is weak evidence.
const MOST_GROWTH = 4;

/** How much work to put in one message, judging by how long the latest took. */
export class Pace {
  size: number;
  #spent = 0;
  readonly #least: number;
  readonly #most: number;

  constructor(least: number, most: number) {
    this.size = least;
    this.#least = least;
    this.#most = most;
  }

  /** How long a batch should take. */
  get milliseconds(): number {
    const share = this.#spent * SHARE_OF_WORK_DONE;
    return Math.min(Math.max(share, SHORTEST_MILLISECONDS), LONGEST_MILLISECONDS);
  }

  /** `cap` is a further limit on the next size. */
  note(amount: number, milliseconds: number, cap = Infinity): void {
    this.#spent += milliseconds;
    const fits = milliseconds > 0 ? (amount * this.milliseconds) / milliseconds : Infinity;
    const size = Math.min(fits, this.size * MOST_GROWTH, this.#most, cap);
    this.size = Math.max(Math.floor(size), this.#least);
  }
}
