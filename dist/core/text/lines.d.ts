// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../encoding/decoder.d.ts"
import type { DecodeOptions } from "../encoding/decoder.js";
// @ts-types="../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../flow/sinks/consume.js";
// @ts-types="../flow/stage.d.ts"
import type { Stage } from "../flow/stage.js";
/** Options of {@link lines}. */
export type LinesOptions = DecodeOptions & AbortOptions & {
    /** Leaves each line's own ending on it. Default: `false`. */
    keepEnds?: boolean | undefined;
    /**
     * The most characters in a line, without its ending. A longer one is `ERR_LIMIT`. Default:
     * 67,108,864 (64 Mi).
     */
    maxLength?: number | undefined;
};
/**
 * Splits text or bytes into lines at LF, CRLF and CR. The last line needs no ending, and an ending
 * adds no empty line.
 *
 * @example
 * ```ts
 * import { from, lines } from "@headrace/core";
 *
 * const found = await from(["one\r\ntw", "o\n"]).pipeThrough(lines()).toArray();
 * console.log(found); // => [ "one", "two" ]
 * ```
 */
export declare function lines(options?: LinesOptions): Stage<Chunk, string>;
