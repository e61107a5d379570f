import type { DecodeOptions } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import type { Written } from "../../io/write-options.js";
// @ts-types="./rewrite.d.ts"
import { type UpdateOptions } from "./rewrite.js";
/** Options of {@link updateJson}. */
export interface UpdateJsonOptions<T> extends UpdateOptions, Omit<DecodeOptions, "lossy"> {
    /** The value of a file that is missing or empty. Default: none, and such a file is an error. */
    initial?: T | undefined;
}
/**
 * Changes the value in a JSON file, in place or by returning a new one. What is not touched stays
 * as it is spelled. It is locked and atomic, as `update` is. `T` is not checked against the file.
 *
 * @example
 * ```ts
 * import { read, updateJson } from "@headrace/node";
 *
 * const visit = () => updateJson("visits.json", (count) => count + 1, { initial: 0 });
 * await Promise.all([visit(), visit(), visit()]);
 * console.log(await read("visits.json").json()); // => 3
 * ```
 */
export declare function updateJson<T = unknown>(path: PathLike, change: (value: T, signal: AbortSignal) => NoInfer<T | void | PromiseLike<T | void>>, options?: UpdateJsonOptions<T>): Promise<Written>;
