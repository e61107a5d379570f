import { joinBytes } from "../encoding/chunk.ts";
import { HeadraceError } from "../errors.ts";
import { Cursor } from "../flow/engine/cursor.ts";
import type { Feed } from "../flow/engine/feed.ts";

/** The errors for bad compressed data, in the words of its format. */
export interface FormatErrors {
  cutOff(offset: number): Error;
  /** The damage is somewhere after `offset`. */
  damaged(offset: number, cause: Error): Error;
}

function formatErrors(format: string): FormatErrors {
  return {
    cutOff(offset) {
      const problem = offset === 0 ? "is empty" : `is cut off after ${offset} bytes`;
      const message = `The ${format} data ${problem}. Check that it was written or downloaded in full.`;
      return new HeadraceError("ERR_INCOMPLETE", message, { offset });
    },
    damaged(offset, cause) {
      const message = `The ${format} data is damaged somewhere after byte ${offset} (${cause.message}). Get a fresh copy.`;
      return new HeadraceError("ERR_PARSE", message, { offset, cause });
    },
  };
}

/**
 * A read position in a feed of compressed data. The parsers of a header, of the compressed stream
 * and of a trailer take turns with it, and each leaves it just past its own bytes, wherever chunks
 * end.
 */
export class CompressedInput {
  /** The unread part of the latest chunk. It is valid until the next chunk is asked for. */
  rest: Uint8Array = new Uint8Array(0);
  /** How many bytes came before `rest`. */
  offset = 0;
  readonly errors: FormatErrors;
  readonly #cursor: Cursor<Uint8Array>;

  /** `errors` may be the name of a format, such as "gzip", for the usual messages. */
  constructor(feed: Feed<Uint8Array>, errors: FormatErrors | string) {
    this.#cursor = new Cursor(feed);
    this.errors = typeof errors === "string" ? formatErrors(errors) : errors;
  }

  skip(count: number): void {
    this.rest = this.rest.subarray(count);
    this.offset += count;
  }

  /** Whether there are more bytes. If so, `rest` is not empty. */
  async hasMore(): Promise<boolean> {
    while (this.rest.length === 0) {
      // `advance` passes on the callback's empty batch once a chunk is ready, and null at the end.
      if (!(await this.#cursor.advance(Infinity, () => []))) return false;
      this.rest = this.#cursor.next();
    }
    return true;
  }

  /** Waits until `rest` is not empty. If the data ends first, it is cut off, and this throws. */
  async expectMore(): Promise<void> {
    if (!(await this.hasMore())) throw this.errors.cutOff(this.offset);
  }

  /** Throws if any bytes are left. */
  async expectEnd(): Promise<void> {
    if (await this.hasMore())
      throw this.errors.damaged(this.offset, new Error("bytes after its end"));
  }

  /** Reads the next `count` bytes into a buffer of their own. Throws if the data ends first. */
  async take(count: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(count);
    for (let filled = 0; filled < count; ) {
      if (this.rest.length === 0) await this.expectMore();
      const part = this.rest.subarray(0, count - filled);
      bytes.set(part, filled);
      filled += part.length;
      this.skip(part.length);
    }
    return bytes;
  }

  /** Puts back bytes that were just taken. */
  unread(bytes: Uint8Array): void {
    this.rest = joinBytes([bytes, this.rest]);
    this.offset -= bytes.length;
  }
}
