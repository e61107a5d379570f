import { Buffer } from "node:buffer";
import { clearTimeout, setTimeout } from "node:timers";
import { type Chunk, ignore, isHighSurrogate, tooManyBytes } from "@headrace/core/internal";
import { type Destination, WriteQueue } from "./write-queue.ts";

const BLOCK = 1024 * 1024;
// Encoding has a cost for each call, so short strings are joined up to this length first.
const TEXT = 16 * 1024;
// From this size on, a write of its own costs less than a copy.
const DIRECT = 256 * 1024;
const SMALL = 64 * 1024;
// How long bytes wait for company, so that a quiet source still reaches the file.
const LINGER = 25;
const NOTHING = Buffer.alloc(0);

/**
 * Gathers small writes into large blocks, each with its own position. A method returns a promise
 * only where there is something to wait for. It throws once any write has failed.
 */
export class BlockWriter {
  readonly queue: WriteQueue;
  /** Where the furthest byte ends. Text that is still being joined does not count yet. */
  size: number;

  readonly #path: string;
  readonly #start: number;
  readonly #maxBytes: number;
  readonly #spare: Buffer[] = [];
  #cursor: number;
  #text = "";
  #block: Buffer = NOTHING;
  #blockAt = 0;
  #filled = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(destination: Destination, maxBytes = Infinity) {
    this.queue = new WriteQueue(destination);
    this.#path = destination.path;
    this.#maxBytes = maxBytes;
    this.#start = this.#cursor = this.size = destination.start;
  }

  /** Writes at the cursor, and moves it on. */
  write(chunk: Chunk): void | Promise<void> {
    if (this.queue.failure) throw this.queue.failure.error;
    if (this.#timer === undefined) this.#linger();
    if (typeof chunk === "string") {
      this.#text += chunk;
      return this.#text.length < TEXT ? undefined : this.#putText(false);
    }
    if (chunk.length === 0) return;
    void this.#putText(true);
    this.#cursor += chunk.length;
    return this.#put(this.#cursor - chunk.length, chunk);
  }

  /** Leaves the cursor where it is. */
  writeAt(position: number, chunk: Chunk): void | Promise<void> {
    const cursor = this.seek(position);
    try {
      return this.write(typeof chunk === "string" ? Buffer.from(chunk) : chunk);
    } finally {
      this.#cursor = cursor;
    }
  }

  /** Moves the cursor, and returns where it was. */
  seek(position: number): number {
    void this.#putText(true);
    const cursor = this.#cursor;
    this.#cursor = position;
    return cursor;
  }

  /** Cuts the file or fills it with zeros. A cursor past the new end moves back to it. */
  truncate(size: number): Promise<void> {
    this.#cursor = Math.min(this.seek(0), size);
    this.#send();
    this.#allow(size);
    this.size = size;
    return this.queue.add({ bytes: NOTHING, position: size, size, weight: SMALL });
  }

  /** Resolves when the system has every byte. Unless it is the `last`, half a surrogate pair waits. */
  async flush(last = false): Promise<void> {
    this.#stopLingering();
    void this.#putText(last);
    this.#send();
    await this.queue.flush();
    // A form or an archive keeps many finished files waiting for their commit.
    if (last && this.#filled === 0) {
      this.#block = NOTHING;
      this.#spare.length = 0;
    }
  }

  /** Drops what is not yet written, and resolves when the handle is no longer in use. */
  stop(reason: unknown): Promise<void> {
    this.#stopLingering();
    return this.queue.fail(reason);
  }

  #putText(all: boolean): void | Promise<void> {
    const joined = this.#text;
    if (joined === "") return;
    const halfPair = !all && isHighSurrogate(joined.charCodeAt(joined.length - 1));
    const end = joined.length - (halfPair ? 1 : 0);
    const text = end === joined.length ? joined : joined.slice(0, end);
    this.#text = joined.slice(end);
    const position = this.#cursor;
    if (text.length >= DIRECT) {
      const bytes = Buffer.from(text);
      this.#cursor += bytes.length;
      return this.#put(position, bytes);
    }
    // A UTF-16 unit takes three bytes at most.
    this.#makeRoom(position, text.length * 3);
    const count = this.#block.write(text, this.#filled);
    this.#cursor += count;
    return this.#gathered(count);
  }

  #put(position: number, bytes: Uint8Array): void | Promise<void> {
    if (bytes.length < DIRECT) {
      this.#makeRoom(position, bytes.length);
      this.#block.set(bytes, this.#filled);
      return this.#gathered(bytes.length);
    }
    this.#send();
    this.#reach(position + bytes.length);
    return this.queue.add({ bytes, position, size: this.size, weight: bytes.length });
  }

  #gathered(count: number): void | Promise<void> {
    if (count > 0) this.#reach(this.#blockAt + this.#filled + count);
    this.#filled += count;
    return this.queue.backlog;
  }

  /** No chunk is split between blocks, so an append keeps each one whole. */
  #makeRoom(position: number, count: number): void {
    const full = this.#filled + count > BLOCK;
    if (full || position !== this.#blockAt + this.#filled) this.#send();
    if (this.#filled === 0) this.#blockAt = position;
    const needed = this.#filled + count;
    if (needed <= this.#block.length) return;
    // Most files are small, so the block grows with the need.
    const size = full || needed > SMALL ? BLOCK : Math.max(needed, this.#block.length * 4);
    const larger = (size === BLOCK && this.#spare.pop()) || Buffer.allocUnsafe(size);
    this.#block.copy(larger, 0, 0, this.#filled);
    this.#block = larger;
  }

  #send(): void {
    if (this.#filled === 0) return;
    const block = this.#block;
    const bytes = block.subarray(0, this.#filled);
    const place = { position: this.#blockAt, size: this.size };
    this.#filled = 0;
    if (bytes.length <= SMALL) {
      return void this.queue.add({ ...place, bytes: Buffer.from(bytes), weight: SMALL });
    }
    this.#block = NOTHING;
    const recycle = () => block.length === BLOCK && this.#spare.push(block);
    void this.queue.add({ ...place, bytes, weight: block.length, recycle });
  }

  #reach(end: number): void {
    this.#allow(end);
    if (end > this.size) this.size = end;
  }

  #allow(end: number): void {
    try {
      checkSize(end - this.#start, this.#maxBytes, this.#path);
    } catch (error) {
      void this.stop(error);
      throw error;
    }
  }

  #linger(): void {
    // A failure reaches the destination's own handler, and the next call.
    this.#timer = setTimeout(() => this.flush().catch(ignore), LINGER).unref();
  }

  #stopLingering(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

export function checkSize(size: number, maxBytes: number, path: string): void {
  if (size > maxBytes) throw tooManyBytes(`The data for ${path}`, maxBytes);
}
