import type { Flow } from "../../core/index.js";
/** A file, folder or symlink in an archive. */
export interface ArchiveEntry {
    /**
     * A relative path with forward slashes and no `.` or `..` in it. A folder's name ends in `/`.
     */
    readonly name: string;
    /** What kind of entry it is. The content of a symlink is its target. */
    readonly type: "file" | "directory" | "symlink";
    /** The unpacked size in bytes. Content of any other size is an error. */
    readonly size: number;
    /** When it was last changed. */
    readonly modified: Date;
    /** The permission bits. Where the archive has none: `0o644`, or `0o755` for a folder. */
    readonly mode: number;
    /** The content. */
    read(): Flow<Uint8Array>;
}
/** What an archive says about an entry. One is kept for each entry, so it must stay small. */
export interface EntryHeader<Type = ArchiveEntry["type"]> {
    name: string;
    type: Type;
    size: number;
    /** In milliseconds since 1970. */
    modifiedAt: number;
    /** `undefined` where the archive was made on a system without modes. */
    mode: number | undefined;
    /** A link's target, in a format that has it in the header and not as the content. */
    target?: string;
}
/** The entry that a caller sees. */
export declare function entryOf<Type>(header: EntryHeader<Type>, read: () => Flow<Uint8Array>): Omit<ArchiveEntry, "type"> & {
    type: Type;
};
