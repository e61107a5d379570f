// @ts-types="../../flow/stage.d.ts"
import type { Stage } from "../../flow/stage.js";
/**
 * Writes each item as one line of JSON, by the rules of `JSON.stringify`, and a `bigint` as its
 * digits. An item that has no JSON, such as `undefined`, is a `TypeError`.
 *
 * @example
 * ```ts
 * import { formatNdjson, from } from "@headrace/core";
 *
 * console.log(await from([{ id: 1 }, { id: 2 }]).pipeThrough(formatNdjson()).text());
 * // => {"id":1}
 * // => {"id":2}
 * ```
 */
export declare function formatNdjson(): Stage<unknown, string>;
