import type { GlobOptions } from "../../../node/index.js";
// @ts-types="./hash-data.d.ts"
import { type HashOptions, type HashSettings } from "./hash-data.js";
/** Options of `pool.hashTree`. */
export interface HashTreeOptions extends HashOptions, GlobOptions {
}
/** What `pool.hashTree` found. */
export interface HashedTree {
    /** The hex digest of the whole tree. Every release gives the same one. */
    hash: string;
    /** The files and symbolic links, in the order of their paths' UTF-8 bytes. */
    files: HashedFile[];
}
/** One file or symbolic link of a tree. */
export interface HashedFile {
    /** The path below the folder, with `/` between names on every system. */
    path: string;
    /** The size of what was hashed. */
    bytes: number;
    /** The hex digest of a file's content, or of a link's `target`. */
    hash: string;
    /** What a symbolic link points to, as it is written. A file has none. */
    target?: string;
}
/** Implements `pool.hashTree`. The main thread walks the folders, and workers hash the files. */
export declare function hashTree(dir: string, { glob, ignore }: GlobOptions, settings: HashSettings): Promise<{
    hash: string;
    files: HashedFile[];
}>;
