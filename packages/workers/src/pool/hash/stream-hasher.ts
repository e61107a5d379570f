import { type Hasher, ignore } from "@headrace/core/internal";
import type { BuiltinThread } from "../threads/builtin-threads.ts";
import type { PoolResources } from "../threads/resources.ts";

// A stream's first block is a small array of its own. Most streams are short, and copying them into
// a message is cheaper than taking a block of shared memory.
const FIRST_BLOCK_BYTES = 16 * 1024;
/** The most blocks that are sent to the thread before `update` waits for the oldest. */
const MAX_IN_FLIGHT = 4;

let nextStreamId = 0;

/** Hashes a stream on one thread, block by block. Between blocks, that thread is free for others. */
export class StreamHasher implements Hasher {
  readonly #resources: PoolResources;
  readonly #algorithm: string;
  readonly #streamId = nextStreamId++;
  readonly #inFlight: Promise<unknown>[] = [];
  #thread: BuiltinThread | undefined;
  #block: Uint8Array | undefined;
  #filled = 0;
  #finished = false;
  #disposal: Promise<void> | undefined;

  constructor(resources: PoolResources, algorithm: string) {
    this.#resources = resources;
    this.#algorithm = algorithm;
  }

  /** Copies `bytes` into blocks. Returns a promise to await if the thread has fallen behind. */
  update(bytes: Uint8Array): void | Promise<void> {
    for (let at = 0; at < bytes.length && !this.#disposal; ) {
      if (this.#isFull) return this.#inFlight.shift()!.then(() => this.update(bytes.subarray(at)));
      this.#block ??= this.#thread
        ? this.#resources.blocks.acquire()
        : new Uint8Array(FIRST_BLOCK_BYTES);
      const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
      const part = count === bytes.length ? bytes : bytes.subarray(at, at + count);
      this.#block.set(part, this.#filled);
      this.#filled += count;
      at += count;
      if (this.#filled === this.#block.length) void this.#send(false);
    }
  }

  async digest(): Promise<string> {
    try {
      if (this.#disposal) throw new DOMException("The hash was abandoned.", "AbortError");
      void this.#send(true);
      const digests = await Promise.all(this.#inFlight);
      this.#finished = true;
      return digests.at(-1) as string;
    } finally {
      await this.dispose();
    }
  }

  dispose(): Promise<void> {
    this.#disposal ??= this.#release();
    return this.#disposal;
  }

  get #isFull(): boolean {
    return this.#inFlight.length >= MAX_IN_FLIGHT;
  }

  /**
   * Sends the current block. A failure surfaces later, when its entry in `#inFlight` is awaited.
   */
  #send(last: boolean): Promise<void> {
    const bytes = this.#block?.subarray(0, this.#filled) ?? new Uint8Array(0);
    this.#block = undefined;
    this.#filled = 0;
    const sent = this.#hash(bytes, last);
    this.#inFlight.push(sent);
    return sent.then(ignore, ignore);
  }

  async #hash(bytes: Uint8Array, last: boolean): Promise<string | undefined> {
    // Only the first block names the algorithm, which tells the thread to start a new hash.
    const algorithm = this.#thread ? undefined : this.#algorithm;
    this.#thread ??= this.#resources.builtinThreads.pin();
    const block = { stream: this.#streamId, bytes, algorithm, last };
    const digest = await this.#thread.run("hashBlock", block);
    this.#resources.blocks.release(bytes);
    return digest;
  }

  async #release(): Promise<void> {
    if (this.#block) this.#resources.blocks.release(this.#block);
    this.#block = undefined;
    // A thread runs tasks in order, so once "dropHash" has answered, no block is still being
    // hashed.
    if (!this.#finished) await this.#thread?.run("dropHash", this.#streamId).catch(ignore);
    this.#thread?.unpin();
  }
}
