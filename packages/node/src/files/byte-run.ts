import { Buffer } from "node:buffer";

const USUAL_SIZE = 128 * 1024;

/** Bytes that are added at the end and dropped from the start, in memory that is used again. */
export class ByteRun {
  length = 0;
  #block = Buffer.allocUnsafeSlow(0);
  #memory = this.#block.buffer;

  /** Valid until the next change. */
  get bytes(): Uint8Array {
    return new Uint8Array(this.#memory, 0, this.length);
  }

  add(bytes: Uint8Array): void {
    this.#makeRoom(bytes.length);
    this.#block.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds it as UTF-8, in which a UTF-16 unit takes three bytes at most. */
  addText(text: string): void {
    this.#makeRoom(text.length * 3);
    this.length += this.#block.write(text, this.length);
  }

  drop(count: number): void {
    if (count < this.length) this.#block.copyWithin(0, count, this.length);
    // One huge item does not keep its memory for good.
    else if (this.#block.length > USUAL_SIZE + 8 * count) this.#moveTo(USUAL_SIZE);
    this.length -= count;
  }

  #makeRoom(more: number): void {
    if (this.length + more > this.#block.length) this.#moveTo(2 * this.length + more);
  }

  #moveTo(size: number): void {
    const block = Buffer.allocUnsafeSlow(size);
    this.#block.copy(block, 0, 0, this.length);
    this.#block = block;
    this.#memory = block.buffer;
  }
}
