import { HeadraceError } from "../errors.ts";
import type { CompressedInput } from "./compressed-input.ts";
import type { DeflateEngine } from "./engine.ts";
import { readGzipHeader } from "./gzip-header.ts";

/**
 * Yields the content of gzip data (RFC 1952). The data is one or more members, each of which is a
 * header, a deflate stream and a trailer. For example, `cat a.gz b.gz` makes two members.
 *
 * Headers and trailers are read here, and the engine only inflates. Node's own gunzip would ignore
 * whatever follows a zero byte after a member, and drop good output when other stray bytes follow.
 */
export async function* readGzip(
  input: CompressedInput,
  engine: DeflateEngine,
): AsyncGenerator<Uint8Array[], void> {
  let previousSize = 0;
  do {
    await readGzipHeader(input, engine);
    let checksum = 0;
    let size = 0;
    for await (const batch of engine.inflate(input, previousSize)) {
      for (const chunk of batch) {
        size += chunk.length;
        checksum = engine.crc32(chunk, checksum);
      }
      yield batch;
    }
    await checkTrailer(input, checksum, size);
    previousSize = size;
  } while (await skipPadding(input));
}

/** Skips the zeros that tapes and block devices add, and tells whether anything follows them. */
async function skipPadding(input: CompressedInput): Promise<boolean> {
  while (await input.hasMore()) {
    const end = input.rest.findIndex((byte) => byte !== 0);
    input.skip(end === -1 ? input.rest.length : end);
    if (end !== -1) return true;
  }
  return false;
}

/** Reads a member's trailer, two little-endian numbers, and compares them with what was decoded. */
async function checkTrailer(input: CompressedInput, checksum: number, size: number): Promise<void> {
  const { offset } = input;
  const trailer = new DataView((await input.take(8)).buffer);
  const damaged = (what: string, expected: number | string, actual: number | string) =>
    new HeadraceError(
      "ERR_INTEGRITY",
      `The gzip data is damaged: its ${what} is ${actual}, but the trailer at byte ${offset} ` +
        `says ${expected}. Get a fresh copy.`,
      { expected, actual, offset },
    );
  const declared = { checksum: trailer.getUint32(0, true), size: trailer.getUint32(4, true) };
  if (declared.checksum !== checksum)
    throw damaged("CRC-32", hex(declared.checksum), hex(checksum));
  // The format keeps only the low 32 bits of the size.
  if (declared.size !== size % 2 ** 32) throw damaged("size", declared.size, size % 2 ** 32);
}

function hex(checksum: number): string {
  return checksum.toString(16).padStart(8, "0");
}
