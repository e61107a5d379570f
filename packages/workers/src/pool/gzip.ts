import {
  boundedChunks,
  check,
  type Feed,
  type SyncTransform,
  toBytes,
  transform,
} from "@headrace/core/internal";
import type { GzipOptions } from "@headrace/node";
import { zlib } from "@headrace/node/internal";
import type { Block } from "../worker/builtin/deflate.ts";
import type { BlockPool } from "./threads/block-pool.ts";
import type { PoolResources } from "./threads/resources.ts";
import { runJobs } from "./threads/run-jobs.ts";

// RFC 1952: the magic number, deflate, no flags, no time, no hint of the level, an unknown system.
const HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255];
// The farthest that deflate refers back.
const WINDOW = 32 * 1024;

interface Job extends Block {
  /** The gzip trailer, which holds the checksum and the size. Only the last block has it. */
  trailer?: Uint8Array;
}

export function checkLevel(options: GzipOptions): number {
  const { level = 6 } = check.options(options);
  if (check.integer("level", level) <= 9) return level;
  throw new RangeError(`level must be from 0 to 9, but it is ${level}.`);
}

/**
 * Implements `pool.gzip`: one gzip member, whose blocks are compressed on several threads at once.
 */
export function gzipFeed(input: Feed<unknown>, resources: PoolResources, level: number) {
  const bytes = boundedChunks(toBytes(input)).borrow() as Feed<Uint8Array>;
  return runJobs<Job, Uint8Array>(transform(bytes, new BlockFiller(resources.blocks, level)), {
    // With two jobs for each thread, a thread has its next block at hand and never waits for the
    // main thread's event loop.
    concurrency: 2 * resources.size,
    window: 3 * resources.size,
    ordered: true,
    async run({ trailer, ...block }) {
      const deflated = await resources.builtinThreads.run("deflateBlock", block);
      const results: Uint8Array[] = [new Uint8Array(deflated)];
      resources.blocks.release(block.bytes);
      // Only the first block has no dictionary in front of it.
      if (block.start === 0) results.unshift(Uint8Array.from(HEADER));
      if (trailer) results.push(trailer);
      return { results };
    },
  });
}

/**
 * Cuts the input into blocks at fixed offsets, so that neither chunk borders nor the number of
 * threads change the output. Each block starts with the last 32 KiB of the one before, as its
 * dictionary. The checksum for the trailer is computed here, since it needs the bytes in order.
 */
class BlockFiller implements SyncTransform<Uint8Array, Job> {
  readonly #blocks: BlockPool;
  readonly #level: number;
  #block: Uint8Array | undefined;
  /** Where the new bytes start in the current block, after the dictionary. */
  #start = 0;
  #filled = 0;
  #crc = 0;
  #size = 0;

  constructor(blocks: BlockPool, level: number) {
    this.#blocks = blocks;
    this.#level = level;
  }

  push(bytes: Uint8Array, out: Job[]): void {
    for (let at = 0; at < bytes.length; ) {
      this.#block ??= this.#blocks.acquire();
      const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
      this.#block.set(bytes.subarray(at, at + count), this.#filled);
      this.#filled += count;
      at += count;
      if (this.#filled < this.#block.length) return;
      const full = this.#block;
      out.push(this.#toJob(full, false));
      this.#block = this.#blocks.acquire();
      this.#block.set(full.subarray(-WINDOW));
      this.#start = this.#filled = WINDOW;
    }
  }

  end(out: Job[]): void {
    const job = this.#toJob(this.#block?.subarray(0, this.#filled) ?? new Uint8Array(0), true);
    // The trailer is the CRC-32 and then the input's size modulo 2³², both little-endian.
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setUint32(0, this.#crc, true);
    trailer.setUint32(4, this.#size % 2 ** 32, true);
    out.push({ ...job, trailer: new Uint8Array(trailer.buffer) });
  }

  #toJob(bytes: Uint8Array, last: boolean): Job {
    const start = this.#start;
    // Given no bytes, zlib may answer with the checksum's starting value.
    if (bytes.length > start) this.#crc = zlib().crc32(bytes.subarray(start), this.#crc);
    this.#size += bytes.length - start;
    return { bytes, start, level: this.#level, last };
  }
}
