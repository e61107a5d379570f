import type { Chunk } from "@headrace/core";
import { ByteBuffer } from "../byte-buffer.ts";

// Encoding has a cost per call, so short strings are joined first.
const MAX_JOINED_LENGTH = 16 * 1024;
const MAX_UTF8_BYTES_PER_UNIT = 3;

/** A log's unwritten records. They are kept in one block of memory, so one write takes them all. */
export class RecordBuffer {
  readonly #encoded = new ByteBuffer();
  /** The latest records, which are not encoded yet. They come after those in `#encoded`. */
  #text = "";

  /** Adds a copy of a record, and tells whether there are now `limit` bytes or more. */
  add(record: Chunk, limit: number): boolean {
    if (typeof record === "string") {
      this.#text += record;
      const { length } = this.#text;
      // The exact size is known only after encoding, which can wait while this bound is in the
      // limit.
      const maxSize = this.#encoded.length + length * MAX_UTF8_BYTES_PER_UNIT;
      if (length < MAX_JOINED_LENGTH && maxSize < limit) return false;
    }
    this.#encode();
    if (typeof record !== "string") this.#encoded.add(record);
    return this.#encoded.length >= limit;
  }

  /** All the records. The view is valid until the next change. */
  bytes(): Uint8Array {
    this.#encode();
    return this.#encoded.bytes;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    this.#encoded.drop(count);
  }

  #encode(): void {
    if (this.#text === "") return;
    this.#encoded.addText(this.#text);
    this.#text = "";
  }
}
