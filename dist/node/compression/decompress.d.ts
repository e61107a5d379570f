import type { Chunk, Stage } from "../../core/index.js";
import { type Feed } from "../../core/internal/index.js";
// @ts-types="./format.d.ts"
import { type CompressionFormat } from "./format.js";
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
export declare function decompress(options?: DecompressOptions): Stage<Chunk, Uint8Array>;
/** `decompress` for a feed, with options that have been checked. */
export declare function decompressFeed(input: Feed<Uint8Array>, { format, maxBytes }?: Omit<DecompressOptions, "signal">): Feed<Uint8Array>;
