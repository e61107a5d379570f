import type { WalkEntry } from "../../../node/index.js";
export interface Entries {
    algorithm: string;
    /** Regular files, and links to hash as links. */
    entries: WalkEntry[];
}
export interface HashedEntries {
    /** An array of `Hashed`, each with the `relativePath` of its entry as `path`. */
    json: string;
    /** How many entries there was time for. */
    count: number;
    /** The indexes of the files that were too large for this task, and are not in `json`. */
    large: number[];
}
export type FileToHash = {
    path: string;
    algorithm: string;
};
export interface Hashed {
    bytes: number;
    hash: string;
    target?: string;
}
/** Hashes the first entries, as many as there is time for. */
export declare function hashEntries({ algorithm, entries }: Entries): HashedEntries;
/** Returns `null` for a file that turns out to be too large, which then goes to `hashSlice`. */
export declare function hashSmallFile({ path, algorithm }: FileToHash): Hashed | null;
