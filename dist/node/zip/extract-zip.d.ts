// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write-options.d.ts"
import type { Written } from "../io/write-options.js";
// @ts-types="./archive-file.d.ts"
import type { ZipSource } from "./archive-file.js";
// @ts-types="./options.d.ts"
import { type ExtractZipOptions } from "./options.js";
/**
 * Extracts a ZIP archive to a folder, with its modes, times, symlinks and empty folders, and lists
 * the files. They get their names only once all of them are unpacked and have passed their checks.
 * Nothing is written outside the folder: an entry that leads there is `ERR_UNSAFE_PATH`.
 *
 * @example
 * ```ts
 * import { extractZip } from "@headrace/node/zip";
 *
 * const files = await extractZip("reports.zip", "reports", {
 *   filter: (entry) => entry.name.startsWith("sales/"),
 * });
 * console.log(files.length); // => 2
 * ```
 */
export declare function extractZip(source: ZipSource, dir: PathLike, options?: ExtractZipOptions): Promise<Written[]>;
