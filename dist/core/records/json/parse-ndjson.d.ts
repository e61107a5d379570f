// @ts-types="../../encoding/chunk.d.ts"
import type { Chunk } from "../../encoding/chunk.js";
// @ts-types="../../encoding/decoder.d.ts"
import type { DecodeOptions } from "../../encoding/decoder.js";
// @ts-types="../../errors.d.ts"
import type { HeadraceError } from "../../errors.js";
// @ts-types="../../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../../flow/sinks/consume.js";
// @ts-types="../../flow/stage.d.ts"
import type { Stage } from "../../flow/stage.js";
// @ts-types="../../json/parse.d.ts"
import { type LargeIntegers } from "../../json/parse.js";
/** Options of {@link parseNdjson}. */
export type ParseNdjsonOptions = DecodeOptions & AbortOptions & {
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
export declare function parseNdjson<T = unknown>(options?: ParseNdjsonOptions): Stage<Chunk, T>;
