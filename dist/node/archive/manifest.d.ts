// @ts-types="../io/write-options.d.ts"
import type { WriteSettings } from "../io/write-options.js";
// @ts-types="./entry.d.ts"
import type { ArchiveEntry, EntryHeader } from "./entry.js";
// @ts-types="./limits.d.ts"
import type { ArchiveLimits } from "./limits.js";
/** The header of an entry that can be extracted. */
export type ExtractedHeader = EntryHeader<ArchiveEntry["type"] | "hardlink">;
type ManifestSettings = ArchiveLimits & Pick<WriteSettings, "exists">;
/**
 * The list of what an extraction is to make. It takes the entries one at a time, and refuses one
 * that clashes with an earlier one. It looks only at headers, and never at the disk.
 */
export declare class Manifest {
    #private;
    /** By name, without the final slash. A folder that only its content implies has no header. */
    readonly folders: Map<string, ExtractedHeader | undefined>;
    /** The files and links, in the archive's order, without those that a later entry replaces. */
    readonly entries: Set<ExtractedHeader>;
    /** The file or symlink that each hard link is a further name for. */
    readonly originals: Map<ExtractedHeader, ExtractedHeader>;
    constructor(settings: ManifestSettings);
    add(header: ExtractedHeader): void;
    /** Frees the index of names, which only `add` needs. No entry may be added after this. */
    finish(): void;
}
export {};
