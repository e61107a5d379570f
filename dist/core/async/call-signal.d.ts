/**
 * The signal for a callback's calls, one after another. A new signal costs more than most calls
 * do, so it is made only for a callback that names the parameter, and only after a call that
 * waited. The listeners of past calls then neither pile up nor hear of a later call's abort.
 */
export declare class CallSignal {
    #private;
    signal: AbortSignal;
    /** `position` is the signal's place among the callback's parameters. */
    constructor(callback: {
        length: number;
    }, position?: number);
    /** Marks the end of a call that waited. */
    renew(): void;
    abort(reason: unknown): void;
}
