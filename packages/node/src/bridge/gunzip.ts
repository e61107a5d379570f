import { type Chunk, HeadraceError, type Stage } from "@headrace/core";
import {
  checkLimit,
  checkOptions,
  defineStage,
  generate,
  toBytes,
  tooManyBytes,
} from "@headrace/core/internal";
import { zlib } from "../io/builtins.ts";
import { GzipReader } from "./gzip-reader.ts";
import { inflate, inflateSmall, SMALL } from "./inflate.ts";

/** Options of `gunzip`. */
export interface GunzipOptions {
  /** More output than this is `ERR_LIMIT`. Set it for data from strangers. Default: no limit. */
  maxBytes?: number | undefined;
}

/**
 * Decompresses gzip data. Joined members and zero padding pass. Data that is cut off is
 * `ERR_INCOMPLETE`, a wrong checksum is `ERR_INTEGRITY`, and anything else that is not gzip, also
 * after the last member, is `ERR_PARSE`.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { gunzip, read } from "@headrace/node";
 *
 * const log = read("old.log.gz").pipeThrough(gunzip()).pipeThrough(lines());
 * console.log(await log.first()); // => INFO started
 * ```
 */
export function gunzip(options: GunzipOptions = {}): Stage<Chunk, Uint8Array> {
  const maxBytes = checkLimit("maxBytes", checkOptions(options).maxBytes ?? Infinity);
  return defineStage((input) => {
    const bytes = toBytes(input).borrow();
    return generate(() => unpack(new GzipReader(bytes), maxBytes), { owned: true }, [bytes]);
  });
}

// zlib only inflates here. Left to read the framing too, it ignores whatever follows a zero byte,
// and drops the good output of the call in which it meets other trailing bytes.
async function* unpack(reader: GzipReader, maxBytes: number): AsyncGenerator<Uint8Array[], void> {
  let room = maxBytes;
  let likelySmall = true;
  do {
    await reader.readHeader();
    let checksum = 0;
    let size = 0;
    for await (const chunk of (likelySmall && inflateSmall(reader)) || inflate(reader)) {
      if (chunk.length > room) {
        if (room > 0) yield [chunk.subarray(0, room)];
        throw tooManyBytes("The decompressed data", maxBytes);
      }
      room -= chunk.length;
      size += chunk.length;
      checksum = zlib().crc32(chunk, checksum);
      yield [chunk];
    }
    await checkTrailer(reader, checksum, size);
    likelySmall = size <= SMALL;
  } while (await reader.skipPadding());
}

async function checkTrailer(reader: GzipReader, checksum: number, size: number): Promise<void> {
  const { offset } = reader;
  const trailer = new DataView((await reader.take(8)).buffer);
  const damaged = (what: string, expected: number | string, actual: number | string) =>
    new HeadraceError(
      "ERR_INTEGRITY",
      `The gzip data is damaged: its ${what} is ${actual}, but the trailer at byte ${offset} ` +
        `says ${expected}. Get a fresh copy.`,
      { expected, actual, offset },
    );
  const promised = { checksum: trailer.getUint32(0, true), size: trailer.getUint32(4, true) };
  if (promised.checksum !== checksum)
    throw damaged("CRC-32", hex(promised.checksum), hex(checksum));
  // The format keeps only the low 32 bits of the size.
  if (promised.size !== size % 2 ** 32) throw damaged("size", promised.size, size % 2 ** 32);
}

function hex(checksum: number): string {
  return checksum.toString(16).padStart(8, "0");
}
