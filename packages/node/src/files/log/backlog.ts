import type { Chunk } from "@headrace/core";
import { ByteRun } from "./byte-run.ts";

// Encoding has a cost per call, so short strings are joined first.
const LONGEST_TEXT = 16 * 1024;
const MOST_BYTES_PER_UNIT = 3;

/** Records that the system does not have yet, in one block, so that one write takes them whole. */
export class Backlog {
  readonly #run = new ByteRun();
  #text = "";

  /** Adds a copy of a record, and tells whether there are now `limit` bytes or more. */
  add(record: Chunk, limit: number): boolean {
    if (typeof record === "string") {
      this.#text += record;
      const { length } = this.#text;
      if (length < LONGEST_TEXT && this.#run.length + length * MOST_BYTES_PER_UNIT < limit)
        return false;
    }
    this.#encode();
    if (typeof record !== "string") this.#run.add(record);
    return this.#run.length >= limit;
  }

  /** All of it, valid until the next change. */
  bytes(): Uint8Array {
    this.#encode();
    return this.#run.bytes;
  }

  /** Forgets the first `count` bytes. */
  drop(count: number): void {
    this.#run.drop(count);
  }

  #encode(): void {
    if (this.#text === "") return;
    this.#run.addText(this.#text);
    this.#text = "";
  }
}
