// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../io/write-options.js";
// @ts-types="./entry.d.ts"
import type { TarEntry } from "./entry.js";
// @ts-types="./options.d.ts"
import { type TarOptions } from "./options.js";
// @ts-types="./reader.d.ts"
import { type TarSource } from "./reader.js";
/** Options of `extractTar`. Those of a write apply to each file, and progress to all together. */
export interface ExtractTarOptions extends TarOptions, Pick<WriteOptions, "exists" | "durable" | "hash" | "pool" | "onProgress"> {
    /** Picks the entries to extract. It may be async, and may read the entry. Default: all. */
    filter?: ((entry: TarEntry, index: number, signal: AbortSignal) => unknown) | undefined;
    /** How many leading folders to take off each name, after `filter` has seen it. Default 0. */
    strip?: number | undefined;
}
/**
 * Extracts a tar archive, plain or compressed, with its modes, times, links and empty folders, and
 * lists the files. They get their names only once the whole archive has been read and has passed
 * its checks. Nothing is written outside the folder: an entry that leads there is
 * `ERR_UNSAFE_PATH`. Devices and named pipes are left out.
 *
 * @example
 * ```ts
 * import { extractTar } from "@headrace/node/tar";
 *
 * const files = await extractTar("release.tar.gz", "vendor");
 * console.log(files[0]); // => { path: "vendor/app/VERSION", bytes: 5 }
 * ```
 */
export declare function extractTar(source: TarSource, dir: PathLike, options?: ExtractTarOptions): Promise<Written[]>;
