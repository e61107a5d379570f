// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
/**
 * The bytes from `start` up to but not including `end`, or as many of those as there are. The
 * source is stopped at `end`. Text counts as UTF-8.
 *
 * @example
 * ```ts
 * import { from, sliceBytes } from "@headrace/core";
 *
 * console.log(await from(["HEAD", "body", "TAIL"]).pipeThrough(sliceBytes(4, 8)).text()); // => body
 * ```
 */
export declare function sliceBytes(start: number, end?: number): Stage<Chunk, Uint8Array>;
