// @ts-types="../encoding/chunk.d.ts"
import { type Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
// @ts-types="./token-bucket.d.ts"
import { TokenBucket } from "./token-bucket.js";
/** Options of `throttle`, to pace bytes. */
export interface ByteRate {
    /** The rate. Text counts as UTF-8. */
    bytesPerSecond: number;
    /** How many bytes may go at once, at the start or after a pause. Default: 20 ms' worth. */
    burst?: number | undefined;
}
/** Options of `throttle`, to pace items. */
export interface ItemRate {
    /** The rate. It need not be whole: `1 / 60` is one a minute. */
    itemsPerSecond: number;
    /** How many items may go at once, at the start or after a pause. Default 1. */
    burst?: number | undefined;
}
/**
 * Lets items through at an even pace. The first goes at once, and a pause is not made up for.
 *
 * @example
 * ```ts
 * import { from, throttle } from "@headrace/core";
 *
 * await from(["a", "b", "c"])
 *   .pipeThrough(throttle({ itemsPerSecond: 10 }))
 *   .forEach((message) => console.log(message));
 * ```
 */
export declare function throttle<T>(options: ItemRate): Stage<T, T>;
/** Lets bytes or text through at an even pace. Big chunks are cut into slices of about 20 ms. */
export declare function throttle<T extends Chunk = Uint8Array>(options: ByteRate): Stage<T, T>;
/** The same bytes, in slices, at the pace of `bucket`. */
export declare function throttleBytes<T extends Chunk>(input: Feed<T>, bucket: TokenBucket): Feed<T>;
