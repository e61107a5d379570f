import type { GlobOptions } from "../../../node/index.js";
// @ts-types="../threads/crew.d.ts"
import type { Crew } from "../threads/crew.js";
// @ts-types="./hash-data.d.ts"
import { type HashOptions } from "./hash-data.js";
// @ts-types="./hash-file.d.ts"
import { type HashSettings } from "./hash-file.js";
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
export declare function hashTree(crew: Crew, dir: string, { glob, ignore }: GlobOptions, { algorithm, signal }: HashSettings): Promise<HashedTree>;
