// @ts-types="../../errors.d.ts"
import type { HeadraceError } from "../../errors.js";
// @ts-types="../message.d.ts"
import type { HttpResponse } from "../message.js";
/** What `onRetry` gets. */
export interface RetryEvent {
    /** What went wrong. */
    error: HeadraceError;
    /** Which retry this is since the last progress, from 1. */
    attempt: number;
    /** How long the wait before it is, in milliseconds. */
    delay: number;
    /** The byte count that the transfer goes on from. */
    bytes: number;
}
export interface RetrySettings {
    retries: number;
    retryDelay: number;
    onRetry: ((retry: RetryEvent) => unknown) | undefined;
}
/**
 * A failure that another request may get past. It has a class of its own so that a callback's
 * error or an abort reason is never taken for one. Callers only ever see its `error`.
 */
export declare class RetryableFailure {
    readonly error: HeadraceError;
    /** The wait that the server asked for in `Retry-After`, in milliseconds. */
    readonly retryAfter: number;
    /**
     * Whether the bytes so far cannot be continued, so the retry has to start from the first byte.
     */
    readonly needsRestart: boolean;
    constructor(error: HeadraceError, { retryAfter, needsRestart }?: {
        needsRestart?: boolean | undefined;
        retryAfter?: number | undefined;
    });
}
/** Counts the failures in a row against `retries`, and waits before each retry. */
export declare class RetryBudget {
    #private;
    constructor(settings: RetrySettings);
    /**
     * Waits until it is time to try again, or throws the failure's error if no retry is left.
     * `progressed` means that the failed request brought new bytes. The count then starts afresh, and
     * the only wait is one that the server asked for. `bytes` is only reported to `onRetry`.
     */
    backOff({ error, retryAfter }: RetryableFailure, { progressed, bytes }: {
        progressed: boolean;
        bytes: number;
    }, signal: AbortSignal): Promise<void>;
    reset(): void;
}
/**
 * Returns what to throw for a response whose status is not 2xx. It reads the start of the body for
 * the error, and closes the body.
 */
export declare function statusFailure({ status, url, header, body }: HttpResponse & {
    url: string;
}, signal: AbortSignal): Promise<HeadraceError | RetryableFailure>;
