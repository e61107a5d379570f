// In milliseconds: the stretch of time that one slice of bytes stands for.
const SLICE = 20;
// Timers are coarse and fire late. A delay this short is made up for; a longer one is a pause.
const SLACK = 20;

/** A token bucket. Feeds that share one share its rate, and are served in the order they ask. */
export class Bucket {
  /** The most to take at once, for an even pace. */
  readonly slice: number;
  // In milliseconds: what one token and a full bucket take to come.
  readonly #period: number;
  readonly #depth: number;
  // When the bucket was, or will be, empty. It starts full.
  #emptyAt = -Infinity;
  // A throttle follows a test's fake clock. node:test (seen on Node 20.20, 24.16 and 26.10) fakes
  // `Date` and leaves `performance` alone. A real `Date` is not used, because it can be set back.
  readonly #clock = String(Date.now).includes("[native code]") ? performance : Date;
  #latestTimer = -Infinity;

  /** `burst` is how much may go at once, at the start or after a pause. Default: one slice. */
  constructor(perSecond: number, burst?: number) {
    const slice = Math.min((perSecond * SLICE) / 1000, burst ?? Infinity, Number.MAX_SAFE_INTEGER);
    this.slice = Math.max(1, Math.floor(slice));
    this.#period = 1000 / perSecond;
    this.#depth = (burst ?? this.slice) * this.#period;
  }

  /** The time in milliseconds, for `reserve`. */
  now(): number {
    return Math.max(this.#clock.now(), this.#latestTimer);
  }

  /** A timer that was set for `time` has fired. If a test fakes only timers, no clock shows that. */
  advanceTo(time: number): void {
    this.#latestTimer = Math.max(this.#latestTimer, time);
  }

  /** Takes `count` tokens, on credit if need be, and returns the time at which they may be spent. */
  reserve(count: number, now: number): number {
    const fullSince = now - this.#depth;
    if (this.#emptyAt < fullSince - SLACK) this.#emptyAt = fullSince;
    this.#emptyAt += count * this.#period;
    return this.#emptyAt;
  }
}
