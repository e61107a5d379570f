import { check } from "../../checks/check.ts";
import type { Chunk } from "../../encoding/chunk.ts";
import type { DecodeOptions } from "../../encoding/decoder.ts";
import type { HeadraceError } from "../../errors.ts";
import type { AbortOptions } from "../../flow/sinks/consume.ts";
import type { Stage } from "../../flow/stage.ts";
import { checkLargeIntegers, type LargeIntegers } from "../../json/parse.ts";
import { checkReaderOptions } from "../../text/stage-options.ts";
import { textStage } from "../../text/text-stage.ts";
import { BadRecords } from "../errors/bad-records.ts";
import { LineParser } from "./line-parser.ts";
import { SequenceParser } from "./sequence-parser.ts";

/** Options of {@link parseNdjson}. */
export type ParseNdjsonOptions = DecodeOptions &
  AbortOptions & {
    /**
     * Gets the error of each line that is not JSON, with `line` and `raw`, and the line is skipped.
     * A promise that it returns is awaited. Default: none, and the first such line fails the flow.
     */
    onError?: ((error: HeadraceError) => unknown) | undefined;
    /**
     * Reads values that follow each other in any layout, as `jq` prints them. It cannot go with
     * `onError`. Default: `false`.
     */
    multiline?: boolean | undefined;
    /**
     * What a whole number from 2⁵³ on becomes: a `bigint`, a string, an `ERR_PARSE`, or the nearest
     * number. Default: `"round"`.
     */
    largeIntegers?: LargeIntegers | undefined;
    /**
     * The most characters in a line or a value. A longer one is `ERR_LIMIT`. Default: 67,108,864
     * (64 Mi).
     */
    maxLength?: number | undefined;
  };

/**
 * Reads one JSON value from each line (NDJSON, or JSON Lines) and skips blank lines. `T` is the
 * type that you expect the values to have, and is not checked.
 *
 * @example
 * ```ts
 * import { from, parseNdjson } from "@headrace/core";
 *
 * const events = from('{"id":1}\n{"id":2}\n').pipeThrough(parseNdjson<{ id: number }>());
 * console.log(await events.map((event) => event.id).toArray()); // => [ 1, 2 ]
 * ```
 */
export function parseNdjson<T = unknown>(options: ParseNdjsonOptions = {}): Stage<Chunk, T> {
  checkReaderOptions("parseNdjson", options, "maxLength", "onError");
  const { multiline = false, largeIntegers = "round", maxLength, onError } = options;
  checkLargeIntegers(largeIntegers);
  if (!check.boolean("multiline", multiline)) {
    return textStage(new LineParser<T>(largeIntegers, maxLength, new BadRecords(onError)), options);
  }
  if (onError !== undefined) {
    throw new TypeError(
      "onError cannot go with multiline: after a mistake, nothing shows where the next value starts.",
    );
  }
  return textStage(new SequenceParser<T>(largeIntegers, maxLength), options);
}
