import { Feed } from "../../core/internal/index.js";
/** A format of `compress` and `decompress`. */
export type CompressionFormat = "gzip" | "zstd" | "brotli";
export declare function checkFormat(name: string, value: unknown): CompressionFormat;
/**
 * Reads the first bytes of `input` and returns their format, which is `undefined` for data that is
 * not compressed. It waits for more input only while that could change the answer.
 *
 * The returned feed `bytes` gives all of the input, from its first byte. That feed has nothing to
 * release, so the caller closes only `input`.
 */
export declare function detectFormat(input: Feed<Uint8Array>): Promise<{
    format: CompressionFormat | undefined;
    bytes: Feed<Uint8Array>;
}>;
