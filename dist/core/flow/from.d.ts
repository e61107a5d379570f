// @ts-types="./flow.d.ts"
import { type Flow, type ItemOf } from "./flow.js";
// @ts-types="./sinks/consume.d.ts"
import { type AbortOptions } from "./sinks/consume.js";
// @ts-types="./sources/to-feed.d.ts"
import { type Binary, type Source } from "./sources/to-feed.js";
/** A source, data, or a promise of either. */
export type Input = Source<unknown> | Binary | PromiseLike<Source<unknown> | Binary>;
/**
 * A flow of a source's items. A string or a byte array is one chunk, and a `Response` that is not
 * ok is `ERR_HTTP_STATUS`. On early exit the source is cancelled; a Node readable is destroyed.
 *
 * @example
 * ```ts
 * import { from } from "@headrace/core";
 *
 * console.log(await from(new Blob(["hello"])).text()); // => hello
 * ```
 */
export declare function from<S extends Input>(source: S, options?: AbortOptions): Flow<ItemOf<Awaited<S>>>;
/** The same, with the type of the items named. */
export declare function from<T>(source: Source<T> | PromiseLike<Source<T>>, options?: AbortOptions): Flow<T>;
/**
 * The items of each part in order. A part is opened when its turn comes, and cancelled if the flow
 * stops before that.
 *
 * @example
 * ```ts
 * import { concat } from "@headrace/core";
 *
 * console.log(await concat("[", ["1,", "2"], "]").text()); // => [1,2]
 * ```
 */
export declare function concat<P extends Input[]>(...parts: P): Flow<ItemOf<Awaited<P[number]>>>;
