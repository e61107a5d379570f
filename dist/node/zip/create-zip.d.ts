import type { Flow, Source } from "../../core/index.js";
// @ts-types="../archive/new-entry.d.ts"
import type { NewEntry } from "../archive/new-entry.js";
/** Options of `createZip`. */
export interface CreateZipOptions {
    /** From 0 (not compressed) and 1 (fastest) to 9 (smallest). Default 6. */
    level?: number | undefined;
}
/**
 * Makes a ZIP archive of any size, as a flow of bytes. Each entry is opened when its turn comes.
 * If one fails, the flow fails before the archive's directory, so what it gave is no valid archive.
 *
 * @example
 * ```ts
 * import { walk, write } from "@headrace/node";
 * import { createZip } from "@headrace/node/zip";
 *
 * await write("site.zip", createZip(walk("site", { directories: true })));
 * await write("hello.zip", createZip([{ name: "hello.txt", data: "Hello!" }]));
 * ```
 */
export declare function createZip(entries: Source<NewEntry>, options?: CreateZipOptions): Flow<Uint8Array>;
