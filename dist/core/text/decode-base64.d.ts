// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/stage.d.ts"
import type { Stage } from "../flow/stage.js";
/**
 * Turns base64 or base64url text into bytes. Line breaks and spaces are skipped, padding is
 * optional, and several padded pieces may follow each other. Anything else is `ERR_PARSE`.
 *
 * @example
 * ```ts
 * import { decodeBase64, from } from "@headrace/core";
 *
 * console.log(await from(["aGVsb", "G8=\n"]).pipeThrough(decodeBase64()).text()); // => hello
 * ```
 */
export declare function decodeBase64(): Stage<Chunk, Uint8Array>;
