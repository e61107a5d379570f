// @ts-types="../../encoding/chunk.d.ts"
import type { Chunk } from "../../encoding/chunk.js";
// @ts-types="../../encoding/decoder.d.ts"
import type { DecodeOptions } from "../../encoding/decoder.js";
// @ts-types="../../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../../flow/sinks/consume.js";
// @ts-types="../../flow/stage.d.ts"
import type { Stage } from "../../flow/stage.js";
// @ts-types="../../json/parse.d.ts"
import { type LargeIntegers } from "../../json/parse.js";
/** Options of {@link parseJsonArray}. */
export type ParseJsonArrayOptions = DecodeOptions & AbortOptions & {
    /**
     * Where the array is: keys and indexes with dots between them, as in `"data.items"`, or a list
     * of them, as in `["pages", 0, "rows"]`. Default: the document itself.
     */
    path?: string | readonly (string | number)[] | undefined;
    /**
     * The value at `path` is an object, and the items are its `[key, value]` pairs. Default:
     * `false`.
     */
    entries?: boolean | undefined;
    /**
     * What a whole number from 2⁵³ on becomes: a `bigint`, a string, an `ERR_PARSE`, or the nearest
     * number. Default: `"bigint"`.
     */
    largeIntegers?: LargeIntegers | undefined;
    /**
     * The most characters in one element. A longer one is `ERR_LIMIT`. Default: 67,108,864 (64 Mi).
     */
    maxLength?: number | undefined;
};
/**
 * Reads the elements of one array in a JSON document of any size. The rest of the document is
 * checked but not kept, so one that is cut off after the array still fails. `T` is the type that
 * you expect the items to have, and is not checked.
 *
 * @example
 * ```ts
 * import { from, parseJsonArray } from "@headrace/core";
 *
 * const json = from('{"data": {"items": [{"id": 1}, {"id": 2}]}}');
 * const items = json.pipeThrough(parseJsonArray<{ id: number }>({ path: "data.items" }));
 * console.log(await items.map((item) => item.id).toArray()); // => [ 1, 2 ]
 * ```
 */
export declare function parseJsonArray<T = unknown>(options?: ParseJsonArrayOptions): Stage<Chunk, T>;
