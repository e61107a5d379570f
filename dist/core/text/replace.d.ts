// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../encoding/decoder.d.ts"
import type { DecodeOptions } from "../encoding/decoder.js";
// @ts-types="../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../flow/sinks/consume.js";
// @ts-types="../flow/stage.d.ts"
import type { Stage } from "../flow/stage.js";
/** Options of {@link replace}. */
export type ReplaceOptions = DecodeOptions & AbortOptions & {
    /**
     * The most characters that a RegExp may match, and may look at on either side of its match. A
     * longer match is `ERR_LIMIT`. A match of over twice this length can go unseen, if only its far
     * end makes it a match. Up to four times this much text is held back. A search for a string
     * needs no limit. Default: 65,536.
     */
    maxMatchLength?: number | undefined;
};
/**
 * Replaces every match of a string or RegExp, wherever the chunk borders fall and with or without
 * the `g` flag. A replacement string is literal, so `$1` stays `$1`. A function gets the matched
 * text, then its capture groups.
 *
 * @example
 * ```ts
 * import { from, replace } from "@headrace/core";
 *
 * const text = from(["due 2031-0", "4-09"]).pipeThrough(
 *   replace(/(\d{4})-(\d\d)-(\d\d)/, (_date, year, month, day) => `${day}.${month}.${year}`),
 * );
 * console.log(await text.text()); // => due 09.04.2031
 * ```
 */
export declare function replace(search: string | RegExp, replacement: string | ((match: string, ...groups: string[]) => string), options?: ReplaceOptions): Stage<Chunk, string>;
