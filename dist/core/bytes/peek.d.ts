// @ts-types="../flow/flow.d.ts"
import { type Flow } from "../flow/flow.js";
// @ts-types="../flow/sinks/consume.d.ts"
import { type AbortOptions } from "../flow/sinks/consume.js";
// @ts-types="../flow/sources/to-feed.d.ts"
import { type Data } from "../flow/sources/to-feed.js";
/**
 * Looks at the first `count` bytes of some data without using them up. `head` is shorter only if
 * the data is, and `flow` is all of the data, from byte 0. The source stays open until you read or
 * cancel `flow`, or until `signal` aborts.
 *
 * @example
 * ```ts
 * import { peek } from "@headrace/core";
 *
 * const { head, flow } = await peek(["%P", "DF-1.7"], 4);
 * console.log(new TextDecoder().decode(head), await flow.text()); // => %PDF %PDF-1.7
 * ```
 */
export declare function peek(data: Data, count: number, options?: AbortOptions): Promise<{
    /** The first `count` bytes, or all of them if there are fewer. */
    head: Uint8Array;
    /** All the bytes, from the first. */
    flow: Flow<Uint8Array>;
}>;
