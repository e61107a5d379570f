// @ts-types="../flow/flow.d.ts"
import { type Flow, type ItemOf } from "../flow/flow.js";
// @ts-types="../flow/from.d.ts"
import type { Input } from "../flow/from.js";
/**
 * The items of all sources, as they arrive. Sources that have items ready take turns. If one
 * fails, the others are cancelled.
 *
 * @example
 * ```ts
 * import { merge } from "@headrace/core";
 *
 * console.log((await merge([1, 2, 3], ["a", "b"]).toArray()).join()); // => 1,a,2,b,3
 * ```
 */
export declare function merge<S extends Input[]>(...sources: S): Flow<ItemOf<Awaited<S[number]>>>;
