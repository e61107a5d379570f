import { Buffer } from "node:buffer";

/** The size that a buffer shrinks back to after an unusually large item. */
const RETAINED_SIZE = 128 * 1024;
// A log asks for a view per record, and making one costs more than encoding a short record does.
// So views of up to this length are cached.
const MAX_CACHED_VIEW = 1024;

/**
 * A growing buffer whose bytes are added at the end and dropped from the start. It reuses its
 * memory, so `openLog` and `updateLines` allocate nothing for each record or chunk.
 */
export class ByteBuffer {
  length = 0;
  // `allocUnsafeSlow` never uses the shared pool, so the block starts at offset 0 of its memory.
  #block = Buffer.allocUnsafeSlow(0);
  readonly #views = new Map<number, Uint8Array>();

  /** A view of the content, valid until the next change. */
  get bytes(): Uint8Array {
    const { length } = this;
    let view = this.#views.get(length);
    if (view) return view;
    view = new Uint8Array(this.#block.buffer, 0, length);
    if (length <= MAX_CACHED_VIEW) this.#views.set(length, view);
    return view;
  }

  add(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#block.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds text as UTF-8, in which a UTF-16 unit takes three bytes at most. */
  addText(text: string): void {
    this.#reserve(text.length * 3);
    this.length += this.#block.write(text, this.length);
  }

  /** The buffer's memory, with at least `room` bytes after `length`. Fill them, then raise `length`. */
  withRoom(room: number): Uint8Array {
    this.#reserve(room);
    return this.#block;
  }

  /** Removes the first `count` bytes. */
  drop(count: number): void {
    if (count < this.length) this.#block.copyWithin(0, count, this.length);
    // The buffer is now empty. Shrink it if one huge item made it far larger than what it last
    // held.
    else if (this.#block.length > RETAINED_SIZE + 8 * count) this.#resize(RETAINED_SIZE);
    this.length -= count;
  }

  #reserve(more: number): void {
    if (this.length + more > this.#block.length) this.#resize(2 * this.length + more);
  }

  #resize(size: number): void {
    const block = Buffer.allocUnsafeSlow(size);
    this.#block.copy(block, 0, 0, this.length);
    this.#block = block;
    this.#views.clear();
  }
}
