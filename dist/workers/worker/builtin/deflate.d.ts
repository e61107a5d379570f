export interface Block {
    /** The end of the input before this block, then the block itself. */
    bytes: Uint8Array;
    /** Where the block itself starts. */
    start: number;
    level: number;
    last: boolean;
}
/**
 * Compresses one block for `pool.gzip`. The outputs of all blocks, joined in order, are one deflate
 * stream. The end of the block before serves as the dictionary, so little compression is lost.
 */
export declare function deflateBlock({ bytes, start, level, last }: Block): Uint8Array;
