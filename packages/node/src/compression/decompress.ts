import type { Chunk, Stage } from "@headrace/core";
import {
  batchesOf,
  check,
  defineStage,
  type Feed,
  generate,
  toBytes,
  tooManyBytes,
} from "@headrace/core/internal";
import { CompressedInput, readGzip } from "@headrace/core/internal/protocols";
import { readBrotli } from "./brotli/read-brotli.ts";
import { type CompressionFormat, checkFormat, detectFormat } from "./format.ts";
import { zlibEngine } from "./inflate/inflate.ts";
import { readZstd } from "./zstd/read-zstd.ts";

/** Options of `decompress`. */
export interface DecompressOptions {
  /** The format that the data must have. Default: its first bytes decide. Brotli must be named. */
  format?: CompressionFormat | undefined;
  /** More output than this is `ERR_LIMIT`. Set it for data from strangers. Default: no limit. */
  maxBytes?: number | undefined;
  /** Aborts the flow. */
  signal?: AbortSignal | undefined;
}

/**
 * Decompresses gzip, zstd or Brotli. With no `format` it goes by the first bytes, and passes data
 * that is not compressed through. Data that is cut off is `ERR_INCOMPLETE`, a wrong checksum is
 * `ERR_INTEGRITY`, and other damage or trailing bytes are `ERR_PARSE`. xz, bzip2 and ZIP are
 * `ERR_UNSUPPORTED`, and so is zstd before Node 22.15.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { decompress, read } from "@headrace/node";
 *
 * const log = read("old.log.gz").pipeThrough(decompress()).pipeThrough(lines());
 * console.log(await log.first()); // => INFO started
 * ```
 */
export function decompress(options: DecompressOptions = {}): Stage<Chunk, Uint8Array> {
  check.supported("decompress", options, ["signal", "maxBytes"]);
  const format = options.format === undefined ? undefined : checkFormat("format", options.format);
  const maxBytes = check.limit("maxBytes", options.maxBytes ?? Infinity);
  return defineStage((input) => decompressFeed(toBytes(input), { format, maxBytes }), options);
}

type Batches = AsyncGenerator<Uint8Array[], void>;

const READERS: Record<CompressionFormat, (input: CompressedInput, signal: AbortSignal) => Batches> =
  { gzip: (input) => readGzip(input, zlibEngine), zstd: readZstd, brotli: readBrotli };

/** `decompress` for a feed, with options that have been checked. */
export function decompressFeed(
  input: Feed<Uint8Array>,
  { format, maxBytes = Infinity }: Omit<DecompressOptions, "signal"> = {},
): Feed<Uint8Array> {
  // Each chunk is used up or passed on before the next pull, so the source may reuse its buffer.
  input.borrow();

  async function* run(signal: AbortSignal): Batches {
    let bytes = input;
    if (!format) ({ format, bytes } = await detectFormat(input));
    const content = format
      ? READERS[format](new CompressedInput(bytes, format === "brotli" ? "Brotli" : format), signal)
      : batchesOf(bytes);
    yield* limit(content, maxBytes);
  }

  const traits = {
    // Decompressed bytes are in fresh buffers. Data that is not compressed passes through in the
    // buffers of the source, which may refill them.
    get owned() {
      return format !== undefined;
    },
  };
  return generate(run, traits, [input]);
}

/** Passes on up to `maxBytes`. If there is more, it throws after exactly that many. */
async function* limit(batches: Batches, maxBytes: number): Batches {
  let room = maxBytes;
  for await (const batch of batches) {
    for (const [index, chunk] of batch.entries()) {
      if (chunk.length > room) {
        yield batch.slice(0, index).concat(room > 0 ? [chunk.subarray(0, room)] : []);
        throw tooManyBytes("The decompressed data", maxBytes);
      }
      room -= chunk.length;
    }
    yield batch;
  }
}
