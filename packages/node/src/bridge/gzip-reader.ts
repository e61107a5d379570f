import { HeadraceError } from "@headrace/core";
import { Cursor, type Feed } from "@headrace/core/internal";
import { zlib } from "../io/builtins.ts";

// The fields of a member's header, from RFC 1952.
const MAGIC = [0x1f, 0x8b];
const DEFLATE = 8;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED = 0xe0;

/** Reads the framing of gzip data, wherever the chunk borders fall. */
export class GzipReader {
  /** The unread part of the latest chunk. It is valid until the next chunk is asked for. */
  rest: Uint8Array = new Uint8Array(0);
  /** How many bytes came before `rest`. */
  offset = 0;
  readonly #cursor: Cursor<Uint8Array>;
  #headerChecksum = 0;

  /** `input` has no empty chunks. */
  constructor(input: Feed<Uint8Array>) {
    this.#cursor = new Cursor(input);
  }

  skip(count: number): void {
    this.rest = this.rest.subarray(count);
    this.offset += count;
  }

  /** Makes sure that `rest` is not empty, where the data must go on. */
  async need(): Promise<void> {
    if (await this.#more()) return;
    const { offset } = this;
    const problem = offset === 0 ? "is empty" : `is cut off after ${offset} bytes`;
    throw new HeadraceError(
      "ERR_INCOMPLETE",
      `The gzip data ${problem}. Check that it was written or downloaded in full.`,
      { offset },
    );
  }

  /** The next `count` bytes, in a buffer of their own. */
  async take(count: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(count);
    for (let filled = 0; filled < count; ) {
      if (this.rest.length === 0) await this.need();
      const part = this.rest.subarray(0, count - filled);
      bytes.set(part, filled);
      filled += part.length;
      this.skip(part.length);
    }
    return bytes;
  }

  /** Reads up to a member's compressed data. Its name, time and comment are of no use to a stream. */
  async readHeader(): Promise<void> {
    const start = this.offset;
    this.#headerChecksum = 0;
    // One byte at a time, so that a single stray byte is not taken for a header that was cut off.
    for (const byte of MAGIC) if ((await this.#field(1))[0] !== byte) throw notGzip(start);
    const [method, flags = 0] = await this.#field(8);
    if (method !== DEFLATE || flags & RESERVED) throw badHeader(start);
    if (flags & HAS_EXTRA) await this.#field(uint16(await this.#field(2)));
    if (flags & HAS_NAME) await this.#skipString();
    if (flags & HAS_COMMENT) await this.#skipString();
    if (flags & HAS_CHECKSUM && uint16(await this.take(2)) !== (this.#headerChecksum & 0xffff)) {
      throw badHeader(start);
    }
  }

  /** Skips the zeros that tapes and block devices add, and tells whether anything follows them. */
  async skipPadding(): Promise<boolean> {
    while (await this.#more()) {
      const end = this.rest.findIndex((byte) => byte !== 0);
      this.skip(end === -1 ? this.rest.length : end);
      if (end !== -1) return true;
    }
    return false;
  }

  async #more(): Promise<boolean> {
    if (this.rest.length > 0) return true;
    if (!(await this.#cursor.advance(Infinity, () => []))) return false;
    this.rest = this.#cursor.next();
    return true;
  }

  async #field(length: number): Promise<Uint8Array> {
    const bytes = await this.take(length);
    if (length > 0) this.#headerChecksum = zlib().crc32(bytes, this.#headerChecksum);
    return bytes;
  }

  async #skipString(): Promise<void> {
    for (let end = -1; end === -1; ) {
      await this.need();
      end = this.rest.indexOf(0);
      await this.#field(end === -1 ? this.rest.length : end + 1);
    }
  }
}

function uint16(bytes: Uint8Array): number {
  return bytes[0]! | (bytes[1]! << 8);
}

function notGzip(offset: number): HeadraceError {
  const message =
    offset === 0
      ? "The data is not gzip. It may be in another format, or decompressed already, as fetch " +
        "does to a body with a Content-Encoding."
      : `The gzip data is followed by other data, from byte ${offset}. ` +
        "Everything before that was intact: pass only those bytes to ignore the rest.";
  return new HeadraceError("ERR_PARSE", message, { offset });
}

function badHeader(offset: number): HeadraceError {
  const message = `The gzip header at byte ${offset} is damaged. Get a fresh copy.`;
  return new HeadraceError("ERR_PARSE", message, { offset });
}
