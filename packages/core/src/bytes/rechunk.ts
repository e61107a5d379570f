import { check } from "../checks/check.ts";
import type { Chunk } from "../encoding/chunk.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { boundedChunks, type SyncTransform, transform } from "../flow/engine/transform.ts";
import { toBytes } from "../flow/operators/to-bytes.ts";
import { defineStage, type Stage } from "../flow/stage.ts";

/**
 * Byte chunks of exactly `size` bytes; the last may be shorter. Text is encoded as UTF-8. Each
 * chunk has a buffer of its own, so it can be kept or transferred.
 *
 * @example
 * ```ts
 * import { from, rechunk } from "@headrace/core";
 *
 * const blocks = await from(["abc", "defg"]).pipeThrough(rechunk(3)).toArray();
 * console.log(blocks.map((block) => block.length).join()); // => 3,3,1
 * ```
 */
export function rechunk(size: number): Stage<Chunk, Uint8Array> {
  check.integer("size", size, 1);
  return defineStage((input) => blocksOf(input, size));
}

/** The input's text and bytes in fresh blocks of `size` bytes. */
export function blocksOf(input: Feed<unknown>, size: number): Feed<Uint8Array> {
  const bytes = boundedChunks(toBytes(input)).borrow() as Feed<Uint8Array>;
  return transform(bytes, new BlockCutter(size));
}

class BlockCutter implements SyncTransform<Uint8Array, Uint8Array> {
  readonly #size: number;
  #block = new Uint8Array(0);
  #filled = 0;
  // The size of the buffer for a block. It grows to `#size` as the first block fills, so that a
  // small input does not allocate a large block.
  #capacity = 0;

  constructor(size: number) {
    this.#size = size;
  }

  push(bytes: Uint8Array, out: Uint8Array[]): void {
    for (let at = 0; at < bytes.length; ) {
      const count = Math.min(bytes.length - at, this.#size - this.#filled);
      this.#makeRoom(this.#filled + count);
      this.#block.set(bytes.subarray(at, at + count), this.#filled);
      this.#filled += count;
      at += count;
      if (this.#filled < this.#size) return;
      out.push(this.#block);
      this.#filled = 0;
    }
  }

  end(out: Uint8Array[]): void {
    if (this.#filled > 0) out.push(this.#block.slice(0, this.#filled));
  }

  /**
   * Starts a new block, or moves the unfinished one to a larger buffer, if it has no room for
   * `needed` bytes.
   */
  #makeRoom(needed: number): void {
    if (this.#filled > 0 && needed <= this.#capacity) return;
    if (needed > this.#capacity) this.#capacity = Math.min(4 * needed, this.#size);
    const block = new Uint8Array(this.#capacity);
    if (this.#filled > 0) block.set(this.#block);
    this.#block = block;
  }
}
