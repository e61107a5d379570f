// @ts-types="./compressed-input.d.ts"
import type { CompressedInput } from "./compressed-input.js";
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
    inflate(input: CompressedInput, previousSize: number): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}
/**
 * An engine in plain JavaScript. It cannot be built on `DecompressionStream`, which accepts cut-off
 * deflate data on Deno 2.9, and refuses a second gzip member on Deno 2.9 and Node 26.10.
 */
export declare const portableEngine: DeflateEngine;
