import type { AbortOptions } from "../../core/index.js";
// @ts-types="../archive/limits.d.ts"
import { type ArchiveLimits } from "../archive/limits.js";
// @ts-types="./header.d.ts"
import type { NameDecoder } from "./header.js";
/** Options of `readTar`. */
export interface TarOptions extends AbortOptions {
    /** The most content over all entries, whether they are read or skipped. Default 64 GiB. */
    maxBytes?: number | undefined;
    /** The most entries that the archive may have. Default 250,000. */
    maxEntries?: number | undefined;
    /**
     * The largest that the archive may be once it is decompressed, with its headers and padding.
     * Default: `maxBytes` + 16 MiB, and 4 KiB for each of `maxEntries`.
     */
    maxArchiveBytes?: number | undefined;
    /** The code page of the names, such as `"latin1"`. Without it, a name that is not UTF-8 is an error. Default: UTF-8. */
    encoding?: string | undefined;
}
export interface TarSettings extends ArchiveLimits {
    maxArchiveBytes: number;
    decoder: NameDecoder;
    signal: AbortSignal | undefined;
}
/** The names in {@link TarOptions} that `check.supported` knows. */
export declare const TAR_OPTIONS: readonly ["signal", "maxBytes", "encoding"];
export declare function checkTarOptions(options: TarOptions): TarSettings;
