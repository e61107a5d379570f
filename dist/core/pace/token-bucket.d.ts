/**
 * The token bucket behind `throttle` and every `bytesPerSecond`. A token is a byte or an item.
 * Feeds that share a bucket, such as the ranges of one download, share its rate in the order that
 * they ask.
 */
export declare class TokenBucket {
    #private;
    /** How many tokens come in 20 ms. Bytes are sent in slices of this size, for an even pace. */
    readonly slice: number;
    /** `burst` is how much may go at once, at the start or after a pause. Default: one slice. */
    constructor(perSecond: number, burst?: number);
    /** The time in milliseconds, for `reserve`. */
    now(): number;
    /**
     * Moves `now` forward to at least `time`. Call it when a timer that was set for `time` has fired:
     * if a test fakes only the timers, no clock shows that the time has passed.
     */
    advanceTo(time: number): void;
    /**
     * Takes `count` tokens, on credit if need be, and returns the time at which they may be spent.
     */
    reserve(count: number, now: number): number;
}
