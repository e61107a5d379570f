const BLOCK_SIZE = 1024 * 1024;

const MOST_SPARE = 32;

/**
 * Shared memory, used again and again. A thread that has seen a block keeps it alive until its own
 * next garbage collection, so fresh blocks would pile up.
 */
export class Blocks {
  readonly #spare: Uint8Array[] = [];

  take(): Uint8Array {
    return this.#spare.pop() ?? new Uint8Array(new SharedArrayBuffer(BLOCK_SIZE));
  }

  /** Takes back the block that `bytes` is part of, which no thread may be reading. */
  give({ buffer }: Uint8Array): void {
    if (buffer.byteLength === BLOCK_SIZE && this.#spare.length < MOST_SPARE) {
      this.#spare.push(new Uint8Array(buffer));
    }
  }
}
