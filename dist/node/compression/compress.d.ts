import type { Chunk, Stage } from "../../core/index.js";
import { Feed } from "../../core/internal/index.js";
// @ts-types="./format.d.ts"
import { type CompressionFormat } from "./format.js";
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
export declare function compress(format: CompressionFormat, options?: CompressOptions): Stage<Chunk, Uint8Array>;
/** `compress` for a feed of text or bytes, with arguments that have been checked. */
export declare function compressFeed(input: Feed<unknown>, format: CompressionFormat, level?: number): Feed<Uint8Array>;
