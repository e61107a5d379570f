import { HeadraceError } from "../errors.ts";
import type { CompressedInput } from "./compressed-input.ts";
import type { DeflateEngine } from "./engine.ts";

// The fields of a gzip header, from RFC 1952. A gzip file is one or more members, each of which is
// a header, deflate data and a trailer.
const MAGIC = [0x1f, 0x8b];
const DEFLATE = 8;
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const RESERVED = 0xe0;

/**
 * Checks and skips the header of a gzip member. Its name, time and comment are of no use to a
 * stream.
 */
export async function readGzipHeader(input: CompressedInput, engine: DeflateEngine): Promise<void> {
  const start = input.offset;
  let checksum = 0;

  /** Reads the next `length` bytes, and adds them to the header's own checksum. */
  async function field(length: number): Promise<Uint8Array> {
    const bytes = await input.take(length);
    if (length > 0) checksum = engine.crc32(bytes, checksum);
    return bytes;
  }

  /** Skips a string up to and including the zero byte that ends it. */
  async function skipString(): Promise<void> {
    for (let end = -1; end === -1; ) {
      await input.expectMore();
      end = input.rest.indexOf(0);
      await field(end === -1 ? input.rest.length : end + 1);
    }
  }

  // One byte at a time, so that a single stray byte is not taken for a header that was cut off.
  for (const byte of MAGIC) if ((await field(1))[0] !== byte) throw notGzip(start);
  // The other six bytes are the time, the extra flags and the operating system.
  const [method, flags = 0] = await field(8);
  if (method !== DEFLATE || flags & RESERVED) throw badHeader(start);
  if (flags & HAS_EXTRA) await field(uint16(await field(2)));
  if (flags & HAS_NAME) await skipString();
  if (flags & HAS_COMMENT) await skipString();
  if (flags & HAS_CHECKSUM && uint16(await input.take(2)) !== (checksum & 0xffff)) {
    throw badHeader(start);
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
