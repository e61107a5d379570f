// A batch of work for a thread should take long enough to make the cost of its message small, and
// end soon enough for the threads to finish together. The longer the work has gone on, the less an
// uneven finish matters. So a batch aims at a share of the time worked so far, within these bounds.
const MIN_MILLISECONDS = 15;
const MAX_MILLISECONDS = 50;
const SHARE_OF_WORK_DONE = 1 / 10;
// One quick batch is weak evidence, so the size grows by at most this factor at a time.
const MAX_GROWTH = 4;

/** Chooses how many items or bytes go in the next batch, from how long the last one took. */
export class BatchSizer {
  size: number;
  #totalMilliseconds = 0;
  readonly #min: number;
  readonly #max: number;

  constructor(min: number, max: number) {
    this.size = min;
    this.#min = min;
    this.#max = max;
  }

  /** How long a batch should take. */
  get milliseconds(): number {
    const share = this.#totalMilliseconds * SHARE_OF_WORK_DONE;
    return Math.min(Math.max(share, MIN_MILLISECONDS), MAX_MILLISECONDS);
  }

  /** Records that `amount` took `milliseconds`. `cap` is a further limit on the next size. */
  record(amount: number, milliseconds: number, cap = Infinity): void {
    this.#totalMilliseconds += milliseconds;
    const amountThatFits =
      milliseconds > 0 ? (amount * this.milliseconds) / milliseconds : Infinity;
    const size = Math.min(amountThatFits, this.size * MAX_GROWTH, this.#max, cap);
    this.size = Math.max(Math.floor(size), this.#min);
  }
}
