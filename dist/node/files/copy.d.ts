// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions, type WriteSettings, type Written } from "../io/write-options.js";
/**
 * Copies a file with its permissions. The copy appears whole or not at all.
 *
 * @example
 * ```ts
 * import { copy, write } from "@headrace/node";
 *
 * await write("draft.txt", "hello");
 * const { bytes } = await copy("draft.txt", "backup/draft.txt");
 * console.log(bytes); // => 5
 * ```
 */
export declare function copy(from: PathLike, to: PathLike, options?: WriteOptions): Promise<Written>;
/**
 * Refuses options of `fs.cp` and fs-extra. Ignoring `force: false` would replace what it was meant
 * to keep.
 */
export declare function refuseCpOptions(call: string, options: object): void;
/**
 * `copy`, after its arguments are checked. `copyTree` calls it for each file.
 *
 * `fs.copyFile` is not used, since it cannot keep the promises of `copy`. It cannot be aborted. If
 * the source shrinks, it spins for ever on Node (seen on 20.20 to 26.10), and reports success on
 * Deno 2.9 and Bun 1.5. On Node and Deno it also gives the temp file the source's mode before the
 * last byte is written, so that file would not be private.
 */
export declare function copyFile(from: string, to: string, settings: WriteSettings): Promise<Written>;
