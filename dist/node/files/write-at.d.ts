import type { Data } from "../../core/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../io/write-options.js";
/**
 * Options of `writeAt`. `durable` is `false` by default, and `hash` and `integrity` are of the new
 * bytes.
 */
export type WriteAtOptions = Omit<WriteOptions, "exists" | "atomic">;
/**
 * Overwrites bytes from `position` on, in place, and keeps all others. A missing file is created,
 * and a gap after the old end reads as zeros.
 *
 * @example
 * ```ts
 * import { read, write, writeAt } from "@headrace/node";
 *
 * await write("greeting.txt", "Hello, world!");
 * await writeAt("greeting.txt", 7, "there");
 * console.log(await read("greeting.txt").text()); // => Hello, there!
 * ```
 */
export declare function writeAt(path: PathLike, position: number, data: Data | PromiseLike<Data>, options?: WriteAtOptions): Promise<Written>;
