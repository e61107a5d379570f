import type { Transform } from "node:stream";
import type { Chunk, Stage } from "@headrace/core";
import { blocksOf, check, defineStage, Feed } from "@headrace/core/internal";
import { joinDuplex } from "../streams/duplex.ts";
import { zlib } from "../system/builtins.ts";
import { type CompressionFormat, checkFormat } from "./format.ts";
import { hasZstd, zstd, zstdUnsupported } from "./zstd/runtime-zstd.ts";

/** Options of `compress`. */
export interface CompressOptions {
  /**
   * Higher is smaller and slower. gzip has 0 to 9 (default 6), zstd 1 to 22 (default 3), and Brotli
   * 0 to 11 (default 6).
   */
  level?: number | undefined;
  /** Aborts the flow. */
  signal?: AbortSignal | undefined;
}

const LEVELS = {
  gzip: { min: 0, max: 9, defaultLevel: 6 },
  zstd: { min: 1, max: 22, defaultLevel: 3 },
  // Brotli's own default, 11, is too slow for a stream: it takes about a second for each megabyte.
  brotli: { min: 0, max: 11, defaultLevel: 6 },
};

// Every call into zlib is a trip to the thread pool, so blocks are large. They are also all one
// size, because the bytes that an encoder gives depend on how its input was cut.
const BLOCK = 256 * 1024;

/**
 * Compresses text or bytes to gzip, zstd (with its checksum) or Brotli. Before Node 22.15, zstd is
 * `ERR_UNSUPPORTED`.
 *
 * @example
 * ```ts
 * import { compress, read, write } from "@headrace/node";
 *
 * await write("access.log.br", read("access.log").pipeThrough(compress("brotli")));
 * ```
 */
export function compress(
  format: CompressionFormat,
  options: CompressOptions = {},
): Stage<Chunk, Uint8Array> {
  const { min, max, defaultLevel } = LEVELS[checkFormat("format", format)];
  check.supported("compress", options, ["signal"]);
  const { level = defaultLevel } = options;
  if (check.integer("level", level, min) > max) {
    throw new RangeError(`level must be from ${min} to ${max}, but it is ${level}.`);
  }
  return defineStage((input) => compressFeed(input, format, level), options);
}

/** `compress` for a feed of text or bytes, with arguments that have been checked. */
export function compressFeed(
  input: Feed<unknown>,
  format: CompressionFormat,
  level: number = LEVELS[format].defaultLevel,
): Feed<Uint8Array> {
  if (format === "zstd" && !hasZstd()) {
    // The error comes when the flow is read, so that the flow closes its input as usual.
    return new Feed<Uint8Array>({ pull: () => Promise.reject(zstdUnsupported("-c")) }, [input]);
  }
  return joinDuplex<Uint8Array>(createEncoder(format, level))(blocksOf(input, BLOCK));
}

function createEncoder(format: CompressionFormat, level: number): Transform {
  if (format === "gzip") return zlib().createGzip({ chunkSize: BLOCK, level });
  if (format === "brotli") {
    const params = { [zlib().constants.BROTLI_PARAM_QUALITY]: level };
    return zlib().createBrotliCompress({ chunkSize: BLOCK, params });
  }
  const { ZSTD_c_compressionLevel, ZSTD_c_checksumFlag } = zstd().constants;
  const params = { [ZSTD_c_compressionLevel]: level, [ZSTD_c_checksumFlag]: 1 };
  return zstd().createZstdCompress({ chunkSize: BLOCK, params });
}
