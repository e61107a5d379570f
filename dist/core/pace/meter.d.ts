/** How far a transfer has come. The callback that receives it is not awaited. */
export interface Progress {
    /** Bytes so far. */
    bytes: number;
    /** Bytes in all, if that is known. It is never less than `bytes`. */
    total?: number;
    /** From 0 to 1, if the total is known. */
    fraction?: number;
    /** The speed over the last few seconds; in the last report, over the whole transfer. */
    bytesPerSecond: number;
    /** Seconds left at that speed, if the total is known. */
    etaSeconds?: number;
    /** True exactly once, in the last report of a transfer that succeeded. */
    done: boolean;
}
/** Options of `progress`. */
export interface ProgressOptions {
    /** Bytes in all. Default: the size of the file, Blob or download just before, if any. */
    total?: number | undefined;
    /** The least time between reports, in milliseconds. Default 100. */
    interval?: number | undefined;
}
/**
 * Counts bytes and makes the reports for the `progress` stage and for every `onProgress` option. It
 * has no timer: `add` reports when the interval has passed.
 */
export declare class Meter {
    #private;
    total: number | undefined;
    constructor(onProgress: (progress: Progress) => void, { total, interval }?: ProgressOptions);
    /** Starts the clock, if it is not running, and returns the time at which it started. */
    start(): number;
    /** Sets the count without touching the speed, as when a transfer resumes or starts again. */
    seek(bytes: number): void;
    add(bytes: number): void;
    /** Makes the last report, the only one with `done: true`. */
    finish(): void;
}
