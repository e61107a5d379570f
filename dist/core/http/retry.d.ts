// @ts-types="../errors.d.ts"
import type { HeadraceError } from "../errors.js";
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
    /** The wait that the server asked for, in milliseconds. */
    readonly wait: number;
    constructor(error: HeadraceError, wait?: number);
}
/** The one retry policy: exponential backoff with jitter, on a budget that progress renews. */
export declare class Retry {
    #private;
    constructor(settings: RetrySettings);
    /** Waits until it is time to try again, or throws the setback's error if the budget is spent. */
    after({ error, wait }: RetryableFailure, { progressed, bytes }: {
        progressed: boolean;
        bytes: number;
    }, signal: AbortSignal): Promise<void>;
    renew(): void;
}
export declare function isRetryableStatus(status: number): boolean;
/** `Retry-After` in milliseconds. A date is read by the server's clock, since ours may be off. */
export declare function retryAfter(header: (name: string) => string | null): number;
