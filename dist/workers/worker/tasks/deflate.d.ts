export interface Block {
    /** The end of the input before this block, then the block itself. */
    bytes: Uint8Array;
    /** Where the block itself starts. */
    start: number;
    level: number;
    last: boolean;
}
/** Compresses a block so that it can be joined to its neighbours, and may refer to the one before. */
export declare function deflateBlock({ bytes, start, level, last }: Block): Uint8Array;
