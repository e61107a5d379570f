import { crc32 } from "./checksums.ts";
import type { CompressedInput } from "./compressed-input.ts";
import { Inflater, type Pause } from "./inflater.ts";

/** The heavy work under the gzip and zlib formats, which `@headrace/node` leaves to `node:zlib`. */
export interface DeflateEngine {
  crc32(bytes: Uint8Array, before: number): number;
  /**
   * The content of one deflate stream, in batches that may be empty. It leaves `input` just past
   * the stream. `lastSize` is that of the stream before it in the same input, or 0.
   */
  inflate(
    input: CompressedInput,
    lastSize: number,
  ): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}

/**
 * An engine in plain JavaScript. `DecompressionStream` cannot be one: Deno 2.9's takes cut-off
 * deflate data for whole, and Node 24's refuses a second gzip member, which `fetch` accepts.
 */
export const portableEngine: DeflateEngine = { crc32, inflate };

/** The most input for one stretch of work on the main thread. */
const PIECE = 64 * 1024;

async function* inflate(input: CompressedInput): AsyncGenerator<Uint8Array[], void> {
  const { offset } = input;
  const inflater = new Inflater();
  let pause: Pause = "needs input";
  while (pause !== "ended") {
    if (pause === "damaged") throw input.errors.damaged(offset, new Error("invalid deflate data"));
    await input.need();
    const piece = input.rest.subarray(0, PIECE);
    inflater.write(piece);
    do {
      pause = inflater.run();
      const output = inflater.take();
      yield output.length > 0 ? [output.slice()] : [];
    } while (pause === "has output");
    input.skip(piece.length - (pause === "ended" ? inflater.unusedBytes : 0));
  }
}
