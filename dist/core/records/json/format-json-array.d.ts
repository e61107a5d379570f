// @ts-types="../../flow/stage.d.ts"
import type { Stage } from "../../flow/stage.js";
/** Options of {@link formatJsonArray}. */
export type FormatJsonArrayOptions = {
    /**
     * One level of indentation: up to 10 spaces as a number, or a string such as `"\t"`. Default: all
     * on one line.
     */
    indent?: number | string | undefined;
};
/**
 * Writes the items as one JSON array, just as `JSON.stringify` would write an array of them, and a
 * `bigint` as its digits. An item that has no JSON, such as `undefined`, is a `TypeError`. If the
 * source fails, the array is left open, so that no reader takes it for whole.
 *
 * @example
 * ```ts
 * import { formatJsonArray, from } from "@headrace/core";
 *
 * console.log(await from([{ id: 1 }, { id: 2n }]).pipeThrough(formatJsonArray()).text());
 * // => [{"id":1},{"id":2}]
 * ```
 */
export declare function formatJsonArray(options?: FormatJsonArrayOptions): Stage<unknown, string>;
