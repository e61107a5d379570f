import { Buffer } from "node:buffer";

const USUAL_SIZE = 128 * 1024;
// A log asks for a view per record, and making one costs more than encoding a short record does.
const LONGEST_KEPT_VIEW = 1024;

/** Bytes that are added at the end and dropped from the start, in memory that is used again. */
export class ByteRun {
  length = 0;
  #block = Buffer.allocUnsafeSlow(0);
  readonly #views = new Map<number, Uint8Array>();

  /** Valid until the next change. */
  get bytes(): Uint8Array {
    const { length } = this;
    let view = this.#views.get(length);
    if (view) return view;
    view = new Uint8Array(this.#block.buffer, 0, length);
    if (length <= LONGEST_KEPT_VIEW) this.#views.set(length, view);
    return view;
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
    this.#views.clear();
  }
}
