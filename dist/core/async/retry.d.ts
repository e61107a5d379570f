/** Options of {@link retry}. */
export interface RetryOptions {
    /** How many attempts may follow the first. It may be `Infinity`. Default 3. */
    retries?: number | undefined;
    /**
     * The longest wait before the first retry, in milliseconds. It doubles for each further one, up
     * to 30 seconds, and each wait is between half and all of it. Default 250.
     */
    retryDelay?: number | undefined;
    /**
     * The milliseconds that one attempt may take. Its signal then aborts, it is awaited, and it counts
     * as `ERR_TIMEOUT`. Default: no limit.
     */
    timeout?: number | undefined;
    /** Whether an error is worth another attempt. It may be async. Default: every error is. */
    retryIf?: ((error: unknown) => unknown) | undefined;
    /** Called, and awaited, before each wait. `attempt` counts the retries from 1. */
    onRetry?: ((retry: {
        error: unknown;
        attempt: number;
        delay: number;
    }) => unknown) | undefined;
}
/**
 * Wraps a callback so that a failed call is made again, after a growing wait. The last error passes
 * through untouched. If the call's last argument is a signal, as in `map` and `forEach`, an abort
 * ends the wait at once, and nothing is tried after it.
 *
 * @example
 * ```ts
 * import { from, retry } from "@headrace/core";
 *
 * let calls = 0;
 * async function flaky(name: string) {
 *   if (++calls < 3) throw new Error("Service unavailable");
 *   return name.toUpperCase();
 * }
 * console.log(await from(["ada"]).map(retry(flaky, { retryDelay: 10 })).toArray()); // => ["ADA"]
 * ```
 */
export declare function retry<A extends unknown[], R>(fn: (...args: A) => R, options?: RetryOptions): (...args: A) => Promise<Awaited<R>>;
