const BLOCK_SIZE = 1024 * 1024;

/** The most blocks that are kept for reuse. */
const MAX_FREE = 32;

/**
 * Reusable 1 MiB blocks of shared memory, which carry bytes to the threads that hash and compress.
 * A thread that has seen a block keeps it alive until its own next garbage collection, so
 * allocating a new one each time would pile up memory.
 */
export class BlockPool {
  readonly #free: Uint8Array[] = [];

  acquire(): Uint8Array {
    return this.#free.pop() ?? new Uint8Array(new SharedArrayBuffer(BLOCK_SIZE));
  }

  /**
   * Takes back the block that `bytes` is part of. No thread may still be reading it. An array of
   * any other size did not come from this pool, and is ignored.
   */
  release({ buffer }: Uint8Array): void {
    if (buffer.byteLength === BLOCK_SIZE && this.#free.length < MAX_FREE) {
      this.#free.push(new Uint8Array(buffer));
    }
  }
}
