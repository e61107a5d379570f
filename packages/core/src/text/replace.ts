import { check, describe } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import type { Chunk } from "../encoding/chunk.ts";
import type { DecodeOptions } from "../encoding/decoder.ts";
import type { AbortOptions } from "../flow/sinks/consume.ts";
import type { Stage } from "../flow/stage.ts";
import { PatternReplacer } from "./pattern-replacer.ts";
import { checkReaderOptions } from "./stage-options.ts";
import { StringReplacer } from "./string-replacer.ts";
import { textStage } from "./text-stage.ts";

/** Options of {@link replace}. */
export type ReplaceOptions = DecodeOptions &
  AbortOptions & {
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
export function replace(
  search: string | RegExp,
  replacement: string | ((match: string, ...groups: string[]) => string),
  options: ReplaceOptions = {},
): Stage<Chunk, string> {
  checkReaderOptions("replace", options);
  const { maxMatchLength = 65_536 } = options;
  check.limit("maxMatchLength", maxMatchLength, 1);
  const substitute = substitution(replacement);
  if (typeof search === "string") {
    if (search === "") throw new RangeError("search must not be empty.");
    return textStage(new StringReplacer(search, substitute), options);
  }
  if (!is.regExp(search)) {
    throw new TypeError(`search must be a string or a RegExp, not ${describe(search)}.`);
  }
  if (search.sticky)
    throw new TypeError("search must not have the y flag, which stops at the first gap.");
  return textStage(new PatternReplacer(search, substitute, maxMatchLength), options);
}

/** Turns `replacement` into a function of a match: the matched text, then its capture groups. */
function substitution(replacement: unknown): (match: readonly string[]) => string {
  if (typeof replacement === "string") return () => replacement;
  if (typeof replacement !== "function") {
    throw new TypeError(
      `replacement must be a string or a function, not ${describe(replacement)}.`,
    );
  }
  return (match) => {
    const text: unknown = replacement(...match);
    if (typeof text === "string" || typeof text === "number") return String(text);
    throw new TypeError(`replacement must return a string, not ${describe(text)}.`);
  };
}
