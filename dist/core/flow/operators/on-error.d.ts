// @ts-types="./map.d.ts"
import type { Callback } from "./map.js";
/** Gets what a callback threw, with the item and its index. It may be async. */
export type ErrorHandler<T> = (error: unknown, item: T, index: number) => unknown;
/**
 * `fn`, except that a failed call goes to `onError`, and gives `substitute` once that has settled.
 * Without an `onError`, it is `fn` itself.
 */
export declare function withErrorHandler<T>(fn: Callback<T, unknown>, onError: ErrorHandler<T> | undefined, substitute?: unknown): Callback<T, unknown>;
