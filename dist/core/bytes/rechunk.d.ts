// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
/**
 * Byte chunks of exactly `size` bytes; the last may be shorter. Text is encoded as UTF-8. Each
 * chunk has a buffer of its own, so it can be kept or transferred.
 *
 * @example
 * ```ts
 * import { from, rechunk } from "@headrace/core";
 *
 * const blocks = await from(["abc", "defg"]).pipeThrough(rechunk(3)).toArray();
 * console.log(blocks.map((block) => block.length).join()); // => 3,3,1
 * ```
 */
export declare function rechunk(size: number): Stage<Chunk, Uint8Array>;
/** The input's text and bytes in fresh blocks of `size` bytes. */
export declare function blocksOf(input: Feed<unknown>, size: number): Feed<Uint8Array>;
