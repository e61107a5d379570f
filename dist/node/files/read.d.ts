import type { AbortOptions, Flow } from "../../core/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
/** Options of `read`. */
export interface ReadOptions extends AbortOptions {
    /** The first byte to read. Default 0. */
    start?: number | undefined;
    /** The byte to stop before, as in `slice`. Default: the end of the file. */
    end?: number | undefined;
    /** The most bytes in one chunk. Default 64 KiB, or 1 MiB if the chunks never reach your code. */
    chunkSize?: number | undefined;
}
/**
 * The bytes of a file. It is opened at the first pull and closed before the flow ends, however that
 * happens. What is added after opening is not read; a file that shrinks is `ERR_SOURCE_CHANGED`.
 *
 * @example
 * ```ts
 * import { read, write } from "@headrace/node";
 *
 * await write("greeting.txt", "Hello, world");
 * console.log(await read("greeting.txt", { start: 7 }).text()); // => world
 * ```
 */
export declare function read(path: PathLike, options?: ReadOptions): Flow<Uint8Array>;
