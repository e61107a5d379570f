import type { WalkEntry } from "../../../node/index.js";
export interface HashBlock {
    stream: number;
    bytes: Uint8Array;
    /** Comes with a stream's first block. */
    algorithm: string | undefined;
    last: boolean;
}
/** Adds a block to the hash of a stream, and after the last block returns the digest. */
export declare function hashBlock({ stream, bytes, algorithm, last }: HashBlock): string | undefined;
export declare function dropHash(stream: number): void;
export declare function lostHash(): Error;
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
    /** The indexes of those among them that were too large, and were left out. */
    large: number[];
}
export interface Hashed {
    bytes: number;
    hash: string;
    target?: string;
}
/** Hashes the first entries, as many as there is time for. */
export declare function hashEntries({ algorithm, entries }: Entries): HashedEntries;
/** A file that is too large gives `null`. */
export declare function hashSmallFile({ path, algorithm, }: {
    path: string;
    algorithm: string;
}): Hashed | null;
