import { Buffer } from "node:buffer";
import { clearTimeout, setTimeout } from "node:timers";
import { type Chunk, ignore, is, isHighSurrogate, tooManyBytes } from "@headrace/core/internal";
import { isDeno } from "../../system/runtime.ts";
import { PIECE_SIZE, type WriteQueue } from "./write-queue.ts";

const BLOCK_SIZE = 1024 * 1024;
// Encoding has a cost for each call, so short strings are joined up to this length first.
const MAX_JOINED_TEXT = 16 * 1024;
// From this size on, writing a chunk by itself costs less than copying it into a block.
const MIN_DIRECT_SIZE = 256 * 1024;
// Chunks of this average size, as a socket gives them, are worth writing together without a copy.
const MIN_GATHERED_SIZE = 16 * 1024;
// A block up to this size is copied when it is queued, so that its buffer can be filled again.
const SMALL_BLOCK = 64 * 1024;
// A block that is not full is written after this time, so that a quiet source still reaches the
// file.
const FLUSH_DELAY_MS = 25;
const EMPTY = Buffer.alloc(0);

/**
 * Gathers small writes into large blocks, each with its own position, and hands those to the
 * `WriteQueue`. It enforces `maxBytes`. A method returns a promise only where there is something to
 * wait for, so that a short write costs no more than a string concatenation. Once any write has
 * failed, later writes throw that error.
 */
export class BlockWriter {
  readonly queue: WriteQueue;
  /**
   * The position just after the furthest byte. Text that is still being joined does not count yet.
   */
  size: number;

  readonly #maxBytes: number;
  readonly #spareBuffers: Buffer[] = [];
  #cursor: number;
  /** Short strings that have been joined, and not yet encoded. */
  #text = "";
  /** The block being filled. Its first `#filled` bytes belong at `#blockPosition` in the file. */
  #block: Buffer = EMPTY;
  #blockPosition = 0;
  #filled = 0;
  #timer: NodeJS.Timeout | undefined;

  constructor(queue: WriteQueue, maxBytes: number) {
    this.queue = queue;
    this.#maxBytes = maxBytes;
    this.#cursor = this.size = queue.destination.start;
  }

  /** Writes at the cursor, and moves it on. */
  write(chunk: Chunk): void | Promise<void> {
    if (this.queue.failure) throw this.queue.failure.error;
    if (this.#timer === undefined) this.#scheduleFlush();
    if (typeof chunk === "string") {
      this.#text += chunk;
      return this.#text.length < MAX_JOINED_TEXT ? undefined : this.#putText(false);
    }
    if (chunk.length === 0) return;
    void this.#putText(true);
    this.#cursor += chunk.length;
    return this.#putBytes(this.#cursor - chunk.length, chunk);
  }

  /**
   * Writes a batch of byte chunks at the cursor with one system call, if that pays. Otherwise it does
   * nothing, and returns `undefined`. The caller must await the promise before its next write.
   */
  writeTogether(batch: unknown[]): Promise<void> | undefined {
    // On Deno 2.9, `writev` is slower than copying the chunks into a block.
    if (isDeno) return;
    if (batch.length < 2 || this.queue.destination.inPlace || !batch.every(hasBytes)) return;
    const weight = batch.reduce((sum, { length }) => sum + length, 0);
    const least = Math.max(MIN_DIRECT_SIZE, batch.length * MIN_GATHERED_SIZE);
    if (weight < least || weight > PIECE_SIZE) return;
    void this.#putText(true);
    this.#queueBlock();
    const position = this.#cursor;
    this.#cursor += weight;
    this.#extendTo(this.#cursor);
    const [bytes, ...following] = batch;
    return this.queue.add({ bytes: bytes!, following, position, size: this.size, weight });
  }

  /** Writes at `position`, and leaves the cursor where it is. */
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

  /** Notes that the file has got its first `size` bytes by other means. Call it before any write. */
  skip(size: number): void {
    this.#cursor = this.size = size;
  }

  /** Cuts the file or fills it with zeros. A cursor past the new end moves back to it. */
  truncate(size: number): Promise<void> {
    // `seek` is called to encode the joined text and to learn the cursor. The 0 does not matter.
    this.#cursor = Math.min(this.seek(0), size);
    this.#queueBlock();
    this.#checkLimit(size);
    this.size = size;
    return this.queue.add({ bytes: EMPTY, position: size, size, weight: SMALL_BLOCK });
  }

  /**
   * Resolves when the system has every byte. The exception is text that ends in the first half of a
   * surrogate pair: that half waits for the next chunk, unless this is the `last` flush.
   */
  async flush(last = false): Promise<void> {
    this.#cancelFlush();
    void this.#putText(last);
    this.#queueBlock();
    await this.queue.flush();
  }

  /** Drops what is not yet written, and resolves when the handle is no longer in use. */
  stop(reason: unknown): Promise<void> {
    this.#cancelFlush();
    return this.queue.fail(reason);
  }

  /**
   * Encodes the joined text, and writes it at the cursor. If `all` is false, a high surrogate at
   * its end is held back for the next chunk, which may have the other half of the pair.
   */
  #putText(all: boolean): void | Promise<void> {
    const joined = this.#text;
    if (joined === "") return;
    const halfPair = !all && isHighSurrogate(joined.charCodeAt(joined.length - 1));
    const end = joined.length - (halfPair ? 1 : 0);
    const text = end === joined.length ? joined : joined.slice(0, end);
    this.#text = joined.slice(end);
    const position = this.#cursor;
    if (text.length >= MIN_DIRECT_SIZE) {
      const bytes = Buffer.from(text);
      this.#cursor += bytes.length;
      return this.#putBytes(position, bytes);
    }
    // A UTF-16 unit takes three bytes at most.
    this.#makeRoom(position, text.length * 3);
    const count = this.#block.write(text, this.#filled);
    this.#cursor += count;
    return this.#addedToBlock(count);
  }

  #putBytes(position: number, bytes: Uint8Array): void | Promise<void> {
    if (bytes.length < MIN_DIRECT_SIZE) {
      this.#makeRoom(position, bytes.length);
      this.#block.set(bytes, this.#filled);
      return this.#addedToBlock(bytes.length);
    }
    this.#queueBlock();
    this.#extendTo(position + bytes.length);
    return this.queue.add({ bytes, position, size: this.size, weight: bytes.length });
  }

  #addedToBlock(count: number): void | Promise<void> {
    if (count > 0) this.#extendTo(this.#blockPosition + this.#filled + count);
    this.#filled += count;
    return this.queue.backpressure;
  }

  /**
   * Makes the block ready for `count` more bytes at `position`. If they do not fit or do not follow
   * on, the block is queued and a new one begins. A chunk is never split between blocks, so that
   * another appender's bytes cannot land in the middle of it.
   */
  #makeRoom(position: number, count: number): void {
    const full = this.#filled + count > BLOCK_SIZE;
    if (full || position !== this.#blockPosition + this.#filled) this.#queueBlock();
    if (this.#filled === 0) this.#blockPosition = position;
    const needed = this.#filled + count;
    if (needed <= this.#block.length) return;
    // Most files are small, so the buffer starts small and grows as needed.
    const size =
      full || needed > SMALL_BLOCK ? BLOCK_SIZE : Math.max(needed, this.#block.length * 4);
    const larger = (size === BLOCK_SIZE && this.#spareBuffers.pop()) || Buffer.allocUnsafe(size);
    this.#block.copy(larger, 0, 0, this.#filled);
    this.#block = larger;
  }

  #queueBlock(): void {
    if (this.#filled === 0) return;
    const block = this.#block;
    const bytes = block.subarray(0, this.#filled);
    const place = { position: this.#blockPosition, size: this.size };
    this.#filled = 0;
    if (bytes.length <= SMALL_BLOCK) {
      return void this.queue.add({ ...place, bytes: Buffer.from(bytes), weight: SMALL_BLOCK });
    }
    this.#block = EMPTY;
    const recycle = () => block.length === BLOCK_SIZE && this.#spareBuffers.push(block);
    void this.queue.add({ ...place, bytes, weight: block.length, recycle });
  }

  #extendTo(end: number): void {
    this.#checkLimit(end);
    if (end > this.size) this.size = end;
  }

  #checkLimit(end: number): void {
    const { start, path } = this.queue.destination;
    try {
      checkSize(end - start, this.#maxBytes, path);
    } catch (error) {
      void this.stop(error);
      throw error;
    }
  }

  #scheduleFlush(): void {
    // A failure is not lost: it reaches the queue's `onFailure`, and the next call throws it.
    this.#timer = setTimeout(() => this.flush().catch(ignore), FLUSH_DELAY_MS).unref();
  }

  #cancelFlush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}

function hasBytes(item: unknown): item is Uint8Array {
  return is.bytes(item) && item.length > 0;
}

export function checkSize(size: number, maxBytes: number, path: string): void {
  if (size > maxBytes) throw tooManyBytes(`The data for ${path}`, maxBytes);
}
