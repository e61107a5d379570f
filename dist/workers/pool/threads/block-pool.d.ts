/**
 * Reusable 1 MiB blocks of shared memory, which carry bytes to the threads that hash and compress.
 * A thread that has seen a block keeps it alive until its own next garbage collection, so
 * allocating a new one each time would pile up memory.
 */
export declare class BlockPool {
    #private;
    acquire(): Uint8Array;
    /**
     * Takes back the block that `bytes` is part of. No thread may still be reading it. An array of
     * any other size did not come from this pool, and is ignored.
     */
    release({ buffer }: Uint8Array): void;
}
