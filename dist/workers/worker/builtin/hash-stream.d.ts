export interface HashBlock {
    /** Identifies the stream that the block belongs to. */
    stream: number;
    bytes: Uint8Array;
    /** Only a stream's first block has this, and it starts a new hash. */
    algorithm: string | undefined;
    last: boolean;
}
/** Adds a block to the hash of a stream, and after the last block returns the digest. */
export declare function hashBlock({ stream, bytes, algorithm, last }: HashBlock): string | undefined;
/** Forgets the hash of a stream that was abandoned before its last block. */
export declare function dropHash(stream: number): void;
/** The error for a block or slice that reaches a new thread, which never saw the earlier ones. */
export declare function lostHash(): Error;
