import type { Data } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../../io/write-options.js";
/** Options of {@link append}. They are about the added data, and `durable` defaults to `false`. */
export type AppendOptions = Omit<WriteOptions, "exists" | "atomic" | "integrity">;
/**
 * Adds data to the end of a file, which is made if it is missing. Calls on one path take effect in
 * call order, awaited or not, and those that wait together share one system call.
 *
 * @example
 * ```ts
 * import { append, read } from "@headrace/node";
 *
 * await Promise.all(["a", "b", "c"].map((letter) => append("letters.txt", letter)));
 * console.log(await read("letters.txt").text()); // => abc
 * ```
 */
export declare function append(path: PathLike, data: Data, options?: AppendOptions): Promise<Written>;
