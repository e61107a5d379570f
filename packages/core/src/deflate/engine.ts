import { crc32 } from "./checksums.ts";
import type { CompressedInput } from "./compressed-input.ts";
import { Inflater, type InflateStatus } from "./inflater.ts";

/**
 * The decompression and the checksum that `readGzip` and `readZlib` build on. `portableEngine` does
 * them in plain JavaScript, for browsers, and `@headrace/node` has an engine that uses `node:zlib`.
 */
export interface DeflateEngine {
  crc32(bytes: Uint8Array, before: number): number;
  /**
   * Yields the content of one deflate stream, in batches that may be empty, and leaves `input` just
   * past the stream. A gzip file is a series of members with one stream each. `previousSize` is the
   * decoded size of the previous member, or 0, as a hint of how large this one is.
   */
  inflate(
    input: CompressedInput,
    previousSize: number,
  ): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}

/**
 * An engine in plain JavaScript. It cannot be built on `DecompressionStream`, which accepts cut-off
 * deflate data on Deno 2.9, and refuses a second gzip member on Deno 2.9 and Node 26.10.
 */
export const portableEngine: DeflateEngine = { crc32, inflate };

/** The most input to decode at once, since the work blocks the main thread. */
const MAX_WRITE = 64 * 1024;

async function* inflate(input: CompressedInput): AsyncGenerator<Uint8Array[], void> {
  const { offset } = input;
  const inflater = new Inflater();
  let status: InflateStatus = "needs input";
  while (status !== "ended") {
    if (status === "damaged") throw input.errors.damaged(offset, new Error("invalid deflate data"));
    await input.expectMore();
    const piece = input.rest.subarray(0, MAX_WRITE);
    inflater.write(piece);
    do {
      status = inflater.run();
      const output = inflater.take();
      // The output is copied, because the inflater reuses its buffer.
      yield output.length > 0 ? [output.slice()] : [];
    } while (status === "has output");
    input.skip(piece.length - (status === "ended" ? inflater.unusedBytes : 0));
  }
}
