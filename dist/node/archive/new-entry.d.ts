import type { Data } from "../../core/index.js";
// @ts-types="../files/tree/walk.d.ts"
import type { WalkEntry } from "../files/tree/walk.js";
// @ts-types="./entry.d.ts"
import type { ArchiveEntry } from "./entry.js";
/** The time and the permissions of a new entry. With both given, an archive is reproducible. */
export interface EntryAttributes {
    /** When it was last changed. Default: the time on disk, or else when the archive was begun. */
    modified?: Date | undefined;
    /** The permission bits. Default: those on disk, or else `0o644`, and `0o755` for a folder. */
    mode?: number | undefined;
}
/** A new entry that does not come from `walk`. */
export interface DescribedEntry extends EntryAttributes {
    /** A relative path, such as `"reports/may.csv"`. */
    name: string;
    /** The content. A function is called only when the entry's turn comes. Default: empty. */
    data?: Data | (() => Data | Promise<Data>) | undefined;
    /** The size of `data` in bytes, if it is known. Any other size is `ERR_SOURCE_CHANGED`. */
    size?: number | undefined;
    /** What kind of entry it is. Default: a symlink if there is a `target`, a folder if the name ends in `/`, or else a file. */
    type?: ArchiveEntry["type"] | undefined;
    /** What a symlink points to. */
    target?: string | undefined;
}
/** An entry of another archive, from `openZip` or `readTar`. */
export interface RepackedEntry extends Omit<ArchiveEntry, "type"> {
    /** What kind of entry it is. A hard link or a device is `ERR_UNSUPPORTED`. */
    readonly type: ArchiveEntry["type"] | "hardlink" | "other";
}
/** An entry to put into an archive. One from `walk` goes in under its `relativePath`. */
export type NewEntry = (WalkEntry & EntryAttributes) | DescribedEntry | RepackedEntry;
/** A new entry whose fields have been checked. */
export interface CheckedEntry extends Pick<ArchiveEntry, "name" | "type"> {
    /** Where it is on disk, for an entry from `walk`. */
    path: string | undefined;
    size: number | undefined;
    target: string | undefined;
    modifiedAt: number | undefined;
    mode: number | undefined;
}
/** Permissions with the setuid, setgid and sticky bits, and without the file's type. */
export declare const MODE_BITS = 4095;
/** An entry's `data`. For an entry that comes from `openZip` or `readTar`, that is its content. */
export declare function dataOf(entry: NewEntry): DescribedEntry["data"];
/** Checks the entries of one archive, each by itself and against those before it. */
export declare class EntryChecker {
    #private;
    check(entry: NewEntry): CheckedEntry;
}
