const SLICE_MS = 20;
// Timers are coarse and fire late. A delay up to this long is made up for, so that the rate holds.
// A longer delay counts as a pause, after which no more than a burst goes at once.
const MAX_CATCH_UP_MS = 20;

/**
 * The token bucket behind `throttle` and every `bytesPerSecond`. A token is a byte or an item.
 * Feeds that share a bucket, such as the ranges of one download, share its rate in the order that
 * they ask.
 */
export class TokenBucket {
  /** How many tokens come in 20 ms. Bytes are sent in slices of this size, for an even pace. */
  readonly slice: number;
  readonly #msPerToken: number;
  readonly #msToFill: number;
  /**
   * When the bucket was, or will be, empty. The number of tokens follows from the time since then,
   * so it is not stored. `-Infinity` makes the bucket start full.
   */
  #emptyAt = -Infinity;
  // A throttle should follow the fake clock in a user's test. node:test (seen on Node 20.20, 24.16
  // and 26.10) fakes `Date` and leaves `performance` alone, so `Date` is the clock if its `now` is
  // not native code. A real `Date` is not used, because it can be set back.
  readonly #clock = String(Date.now).includes("[native code]") ? performance : Date;
  #latestTimer = -Infinity;

  /** `burst` is how much may go at once, at the start or after a pause. Default: one slice. */
  constructor(perSecond: number, burst?: number) {
    const slice = Math.min((perSecond * SLICE_MS) / 1000, burst ?? Number.MAX_SAFE_INTEGER);
    this.slice = Math.max(1, Math.floor(slice));
    this.#msPerToken = 1000 / perSecond;
    this.#msToFill = (burst ?? this.slice) * this.#msPerToken;
  }

  /** The time in milliseconds, for `reserve`. */
  now(): number {
    return Math.max(this.#clock.now(), this.#latestTimer);
  }

  /**
   * Moves `now` forward to at least `time`. Call it when a timer that was set for `time` has fired:
   * if a test fakes only the timers, no clock shows that the time has passed.
   */
  advanceTo(time: number): void {
    this.#latestTimer = Math.max(this.#latestTimer, time);
  }

  /**
   * Takes `count` tokens, on credit if need be, and returns the time at which they may be spent.
   */
  reserve(count: number, now: number): number {
    const emptyAtIfFull = now - this.#msToFill;
    if (this.#emptyAt < emptyAtIfFull - MAX_CATCH_UP_MS) this.#emptyAt = emptyAtIfFull;
    this.#emptyAt += count * this.#msPerToken;
    return this.#emptyAt;
  }
}
