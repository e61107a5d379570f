import type { Stats } from "node:fs";
/** Where a write to a path ends up. */
export interface Target {
    /** The path as the caller gave it. */
    path: string;
    /**
     * An `absolutePath` that does not end in a symlink, so that renaming onto it leaves the links as
     * they are. Temp files and locks go beside it. The folders in it may still be links.
     */
    real: string;
    /** The stats of the file that is there now, if there is one. */
    stats: Stats | undefined;
    /**
     * Whether this is a device, a FIFO or an open descriptor such as `/dev/stdout`. Those must be
     * written in place, since a rename would not reach them.
     */
    special: boolean;
}
/**
 * Looks up what a write to `path` would replace, and fails early on a folder or a name that is
 * taken.
 *
 * Only `exists: "replace"` follows a symlink. For the others, a link counts as a name that is
 * taken.
 *
 * A link to a name that is not UTF-8 is `ERR_ENCODING`, since nothing can be renamed onto that. A
 * caller that will only open the file says so with `inPlace`, and then gets the link as `real`.
 */
export declare function findTarget(path: string, exists?: "replace" | "fail" | "number", inPlace?: boolean): Promise<Target>;
/** The path that a symlink holds, or `null` if that path is not UTF-8. */
export declare function linkText(path: string): Promise<string | null>;
