/** A token bucket. Feeds that share one share its rate, and are served in the order they ask. */
export declare class Bucket {
    #private;
    /** The most to take at once, for an even pace. */
    readonly slice: number;
    /** `burst` is how much may go at once, at the start or after a pause. Default: one slice. */
    constructor(perSecond: number, burst?: number);
    /** Takes `count` tokens, on credit if need be, and returns the time at which they may be spent. */
    reserve(count: number, now: number): number;
}
