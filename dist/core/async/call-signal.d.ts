/**
 * Supplies the `signal` in `fn(item, index, signal)`, for calls that run one after another.
 *
 * With one signal for all calls, the listeners of past calls would pile up, and would hear of a
 * later call's abort. But making a signal costs more than most calls do. So the signal is replaced
 * only if the callback declares that parameter, and only after a call that returned a promise.
 */
export declare class CallSignal {
    #private;
    signal: AbortSignal;
    /** `position` is the index of the signal among the callback's parameters, counted from 0. */
    constructor(callback: {
        length: number;
    }, position?: number);
    /** Replaces the signal. Call it when a call's promise has settled. */
    renew(): void;
    abort(reason: unknown): void;
}
/**
 * Gives `wrapper` the parameter count of the `callback` that it calls, so that a `CallSignal` makes
 * new signals for it exactly when it would for the callback.
 */
export declare function withLengthOf<F extends object>(callback: {
    length: number;
}, wrapper: F): F;
