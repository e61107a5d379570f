// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
/**
 * Turns text into UTF-8, also where a chunk ends in the middle of an emoji. Bytes pass through as
 * copies.
 *
 * @example
 * ```ts
 * import { encode, from } from "@headrace/core";
 *
 * const body = from(["caf", "é"]).pipeThrough(encode());
 * console.log(await new Response(body).text()); // => café
 * ```
 */
export declare function encode(): Stage<Chunk, Uint8Array>;
