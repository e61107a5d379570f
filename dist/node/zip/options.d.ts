import type { AbortOptions } from "../../core/index.js";
// @ts-types="../archive/extract.d.ts"
import type { ExtractSettings } from "../archive/extract.js";
// @ts-types="../archive/limits.d.ts"
import { type ArchiveLimits } from "../archive/limits.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions } from "../io/write-options.js";
// @ts-types="./entry.d.ts"
import type { ZipEntry } from "./entry.js";
/** Options of `openZip`. */
export interface ZipOptions extends AbortOptions {
    /** The most to unpack, over all the entries that are read. Default 64 GiB. */
    maxBytes?: number | undefined;
    /** The most entries that the archive may list. Default 250,000. */
    maxEntries?: number | undefined;
    /** The most to save to a temp file when the source is no file. Default: `maxBytes` + 256 MiB. */
    maxArchiveBytes?: number | undefined;
    /**
     * The code page of names that are not marked as UTF-8, such as `"shift_jis"`. Default: UTF-8
     * where a name is valid as that, and otherwise CP437.
     */
    encoding?: string | undefined;
}
/** Options of `extractZip`. Those of a write apply to each file, and progress to all together. */
export interface ExtractZipOptions extends ZipOptions, Pick<WriteOptions, "exists" | "durable" | "hash" | "pool" | "onProgress"> {
    /** Picks the entries to extract. It may be async, and may read the entry. Default: all. */
    filter?: ((entry: ZipEntry, index: number, signal: AbortSignal) => unknown) | undefined;
    /** How many leading folders to take off each name, after `filter` has seen it. Default 0. */
    strip?: number | undefined;
}
export interface ZipSettings extends ArchiveLimits {
    maxArchiveBytes: number;
    encoding: string | undefined;
    signal: AbortSignal | undefined;
}
type ExtractZipSettings = ExtractSettings & ZipSettings & Pick<ExtractZipOptions, "filter"> & {
    strip: number;
};
export declare function checkOpenOptions(options: ZipOptions): ZipSettings;
export declare function checkExtractOptions(options: ExtractZipOptions): ExtractZipSettings;
export {};
