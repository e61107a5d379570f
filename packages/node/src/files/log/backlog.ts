import { Buffer } from "node:buffer";
import type { Chunk } from "@headrace/core";

// Encoding has a cost per call, so short strings are joined first.
const LONGEST_TEXT = 16 * 1024;
const MOST_BYTES_PER_UNIT = 3;
const USUAL_SIZE = 128 * 1024;

/** Records that the system does not have yet, in one block, so that one write takes them whole. */
export class Backlog {
  #block = Buffer.allocUnsafeSlow(USUAL_SIZE);
  #used = 0;
  #text = "";

  /** Adds a copy of a record, and tells whether there are now `limit` bytes or more. */
  add(record: Chunk, limit: number): boolean {
    if (typeof record === "string") {
      this.#text += record;
      const { length } = this.#text;
      if (length < LONGEST_TEXT && this.#used + length * MOST_BYTES_PER_UNIT < limit) return false;
      this.#encode();
    } else {
      this.#encode();
      this.#makeRoom(record.length);
      this.#block.set(record, this.#used);
      this.#used += record.length;
    }
    return this.#used >= limit;
  }

  /** All of it, valid until the next change. */
  bytes(): Uint8Array {
    this.#encode();
    return new Uint8Array(this.#block.buffer, 0, this.#used);
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    if (count < this.#used) this.#block.copyWithin(0, count, this.#used);
    // One huge record does not keep its memory for good.
    else if (this.#block.length > USUAL_SIZE + 8 * count) {
      this.#block = Buffer.allocUnsafeSlow(USUAL_SIZE);
    }
    this.#used -= count;
  }

  #encode(): void {
    if (this.#text === "") return;
    this.#makeRoom(this.#text.length * MOST_BYTES_PER_UNIT);
    this.#used += this.#block.write(this.#text, this.#used);
    this.#text = "";
  }

  #makeRoom(more: number): void {
    if (this.#used + more <= this.#block.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * this.#used + more);
    this.#block.copy(larger, 0, 0, this.#used);
    this.#block = larger;
  }
}
