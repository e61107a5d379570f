import type { Stats } from "node:fs";
/** Where a write to a path ends up. */
export interface Target {
    /** As the caller gave it. */
    path: string;
    /**
     * An `absolutePath` that does not end in a symlink, so that renaming onto it leaves the links as
     * they are. Temp files and locks go beside it. The folders in it may still be links.
     */
    real: string;
    /** Of what is there now, if anything is. */
    stats: Stats | undefined;
    /** A device, a FIFO or an open descriptor such as `/dev/stdout`, which a rename would not reach. */
    special: boolean;
}
/**
 * Looks up what a write to `path` would replace, and fails early on a folder or a name that is taken.
 *
 * Only `exists: "replace"` follows a symlink. For the others, a link counts as a name that is taken.
 *
 * A link to a name that is not UTF-8 is `ERR_ENCODING`, since nothing can be renamed onto that.
 * A caller that will only open the file says so with `inPlace`, and then gets the link as `real`.
 */
export declare function findTarget(path: string, exists?: "replace" | "fail" | "number", inPlace?: boolean): Promise<Target>;
/** What a symlink says, or `null` if that is not UTF-8. */
export declare function linkText(path: string): Promise<string | null>;
