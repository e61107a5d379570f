import { crc32 } from "./checksums.ts";
import type { CompressedInput } from "./compressed-input.ts";
import { Inflater, type InflateStatus } from "./inflater.ts";

/**
 * The heavy work under the gzip and zlib formats. Core does it in plain JavaScript, for browsers, and
 * `@headrace/node` leaves it to `node:zlib`.
 */
export interface DeflateEngine {
  crc32(bytes: Uint8Array, before: number): number;
  /**
   * The content of one deflate stream, in batches that may be empty. It leaves `input` just past
   * the stream. `previousSize` is the decoded size of the gzip member before, or 0, as a hint of
   * how large this one is.
   */
  inflate(
    input: CompressedInput,
    previousSize: number,
  ): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}

/**
 * An engine in plain JavaScript. `DecompressionStream` cannot be one: Deno 2.9's takes cut-off
 * deflate data for whole, and those of Deno 2.9 and Node 26.10 refuse a second gzip member.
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
      yield output.length > 0 ? [output.slice()] : [];
    } while (status === "has output");
    input.skip(piece.length - (status === "ended" ? inflater.unusedBytes : 0));
  }
}
