/**
 * Shared memory, used again and again. A thread that has seen a block keeps it alive until its own
 * next garbage collection, so fresh blocks would pile up.
 */
export declare class Blocks {
    #private;
    take(): Uint8Array;
    /** Takes back the block that `bytes` is part of, which no thread may be reading. */
    give({ buffer }: Uint8Array): void;
}
