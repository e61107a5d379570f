// @ts-types="../engine/feed.d.ts"
import { Feed } from "../engine/feed.js";
/**
 * Called for each item, with its number from 0. It may be async. The signal aborts if the flow
 * fails or is stopped while the call runs.
 */
export type Callback<T, R> = (item: T, index: number, signal: AbortSignal) => R | PromiseLike<R>;
/** `map` passes on the callback's result. `filter` passes on the item if the result is truthy. */
export type MapMode = "map" | "filter";
/** `map` or `filter` with one call at a time. An async call starts only when a result is wanted. */
export declare function mapSequentially<T, R>(input: Feed<T>, fn: Callback<T, unknown>, mode: MapMode): Feed<R>;
