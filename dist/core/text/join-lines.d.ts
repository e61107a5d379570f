// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../flow/stage.d.ts"
import { type Stage } from "../flow/stage.js";
/** Options of {@link joinLines}. */
export type JoinLinesOptions = {
    /** What follows each line, the last one too. Default: `"\n"`. */
    eol?: string | undefined;
};
/**
 * Puts a line ending after each item. An item of bytes is one line of UTF-8.
 *
 * @example
 * ```ts
 * import { from, joinLines } from "@headrace/core";
 *
 * const text = await from(["one", "two"]).pipeThrough(joinLines({ eol: "\r\n" })).text();
 * console.log(JSON.stringify(text)); // => "one\r\ntwo\r\n"
 * ```
 */
export declare function joinLines(options?: JoinLinesOptions): Stage<Chunk, string>;
