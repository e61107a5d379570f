export interface Block {
    /** The dictionary, which is the end of the previous block, followed by the bytes to compress. */
    bytes: Uint8Array;
    /** Where the bytes to compress start. It is 0 in the first block, which has no dictionary. */
    start: number;
    level: number;
    last: boolean;
}
/**
 * Compresses one block for `pool.gzip`. The outputs of all blocks, joined in order, are one deflate
 * stream. The end of the block before serves as the dictionary, so little compression is lost.
 *
 * The output overwrites the block where it fits. A buffer for each output would pile up in this
 * thread and the main one, until each collected its garbage.
 */
export declare function deflateBlock({ bytes, start, level, last }: Block): Uint8Array;
