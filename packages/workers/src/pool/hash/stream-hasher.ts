import { type Hasher, ignore } from "@headrace/core/internal";
import type { Crew } from "../threads/crew.ts";
import type { Lane } from "../threads/lanes.ts";

// Most data is small, and is cheaper to copy into a message than to give a block of its own.
const FIRST_BLOCK = 16 * 1024;
const MOST_IN_FLIGHT = 4;

let streams = 0;

/** Hashes a stream on one thread, block by block. Between blocks, that thread is free for others. */
export class StreamHasher implements Hasher {
  readonly #crew: Crew;
  readonly #algorithm: string;
  readonly #stream = streams++;
  readonly #inFlight: Promise<unknown>[] = [];
  #lane: Lane | undefined;
  #block: Uint8Array | undefined;
  #filled = 0;
  #finished = false;
  #disposal: Promise<void> | undefined;

  constructor(crew: Crew, algorithm: string) {
    this.#crew = crew;
    this.#algorithm = algorithm;
  }

  update(bytes: Uint8Array): void | Promise<void> {
    for (let at = 0; at < bytes.length && !this.#disposal; ) {
      if (this.#behind) return this.#inFlight.shift()!.then(() => this.update(bytes.subarray(at)));
      this.#block ??= this.#lane ? this.#crew.blocks.take() : new Uint8Array(FIRST_BLOCK);
      const count = Math.min(bytes.length - at, this.#block.length - this.#filled);
      this.#block.set(
        count === bytes.length ? bytes : bytes.subarray(at, at + count),
        this.#filled,
      );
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

  get #behind(): boolean {
    return this.#inFlight.length >= MOST_IN_FLIGHT;
  }

  /** A failure comes out when the block's turn in `#inFlight` is awaited. */
  #send(last: boolean): Promise<void> {
    const bytes = this.#block?.subarray(0, this.#filled) ?? new Uint8Array(0);
    this.#block = undefined;
    this.#filled = 0;
    const sent = this.#hash(bytes, last);
    this.#inFlight.push(sent);
    return sent.then(ignore, ignore);
  }

  async #hash(bytes: Uint8Array, last: boolean): Promise<string | undefined> {
    const algorithm = this.#lane ? undefined : this.#algorithm;
    this.#lane ??= this.#crew.lanes.join();
    const digest = await this.#lane.run("hashBlock", {
      stream: this.#stream,
      bytes,
      algorithm,
      last,
    });
    this.#crew.blocks.give(bytes);
    return digest;
  }

  async #release(): Promise<void> {
    if (this.#block) this.#crew.blocks.give(this.#block);
    this.#block = undefined;
    // A lane keeps its order, so this answer also means that all blocks are done with.
    if (!this.#finished) await this.#lane?.run("dropHash", this.#stream).catch(ignore);
    this.#lane?.leave();
  }
}
