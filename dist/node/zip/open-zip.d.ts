import type { Flow } from "../../core/index.js";
// @ts-types="./archive-file.d.ts"
import type { ZipSource } from "./archive-file.js";
// @ts-types="./entry.d.ts"
import type { ZipEntry } from "./entry.js";
// @ts-types="./options.d.ts"
import { type ZipOptions } from "./options.js";
/** An open ZIP archive. */
export interface ZipArchive extends AsyncDisposable {
    /** The entries, in the archive's order. Each call starts at the first. */
    entries(): Flow<ZipEntry>;
    /** Closes the file, and removes it if it was a temp file. Reads still under way fail. */
    close(): Promise<void>;
}
/**
 * Opens a ZIP archive, whose entries can then be skipped, read in any order or read side by side.
 * A source that is not a path is saved to a temp file first.
 *
 * @example
 * ```ts
 * import { openZip } from "@headrace/node/zip";
 *
 * await using zip = await openZip("reports.zip");
 * await zip.entries().forEach(async (entry) => {
 *   if (entry.name === "README.txt") console.log(await entry.read().text()); // => All is well.
 * });
 * ```
 */
export declare function openZip(source: ZipSource, options?: ZipOptions): Promise<ZipArchive>;
