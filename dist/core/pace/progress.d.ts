// @ts-types="../encoding/chunk.d.ts"
import { type Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
// @ts-types="./meter.d.ts"
import { Meter, type Progress, type ProgressOptions } from "./meter.js";
/**
 * Counts the bytes that pass and reports them, without changing the pace. Straight after a file, a
 * Blob or a download, it knows the total.
 *
 * @example
 * ```ts
 * import { from, progress } from "@headrace/core";
 *
 * const report = progress(({ bytes, done }) => done && console.log(bytes)); // => 5
 * await from(new Blob(["hello"])).pipeThrough(report).bytes();
 * ```
 */
export declare function progress<T extends Chunk = Uint8Array>(onProgress: (progress: Progress) => void, options?: ProgressOptions): Stage<T, T>;
/** The same items, counted by `meter`, which finishes when they end. */
export declare function metered<T>(input: Feed<T>, meter: Meter): Feed<T>;
