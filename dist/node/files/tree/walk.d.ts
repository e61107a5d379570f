import type { AbortOptions, Flow } from "../../../core/index.js";
import { Feed } from "../../../core/internal/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="./path-filter.d.ts"
import { type GlobOptions } from "./path-filter.js";
/** Options of {@link walk}. */
export interface WalkOptions extends GlobOptions, AbortOptions {
    /** Yields folders too, each before what it holds. Default: `false`. */
    directories?: boolean | undefined;
    /**
     * Treats a symbolic link as what it points to. One that points nowhere, or back to a folder
     * that it is in, stays a `"symlink"`. Default: `false`.
     */
    followSymlinks?: boolean | undefined;
}
/** One thing that {@link walk} found. */
export interface WalkEntry {
    /** The folder as it was given, joined with the path below it. */
    path: string;
    /** The path below the folder, with `/` between names on every system. */
    relativePath: string;
    /** `"other"` is a socket, a named pipe or a device. */
    type: "file" | "directory" | "symlink" | "other";
}
/**
 * Lists everything below a folder, depth first, with the names in each folder in code point order.
 * A folder is read only when the walk reaches it.
 *
 * @example
 * ```ts
 * import { walk, write } from "@headrace/node";
 *
 * await write("notes/2024/may.txt", "…");
 * for await (const { relativePath } of walk("notes", { glob: "2024/*.txt" })) {
 *   console.log(relativePath); // => 2024/may.txt
 * }
 * ```
 */
export declare function walk(dir: PathLike, options?: WalkOptions): Flow<WalkEntry>;
/** The entries of {@link walk} in batches. Checks the options. */
export declare function walkFeed(dir: string, options: WalkOptions): Feed<WalkEntry>;
