// @ts-types="./compressed-input.d.ts"
import type { CompressedInput } from "./compressed-input.js";
/** The heavy work under the gzip and zlib formats, which `@headrace/node` leaves to `node:zlib`. */
export interface DeflateEngine {
    crc32(bytes: Uint8Array, before: number): number;
    /**
     * The content of one deflate stream, in batches that may be empty. It leaves `input` just past
     * the stream. `lastSize` is that of the stream before it in the same input, or 0.
     */
    inflate(input: CompressedInput, lastSize: number): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}
/**
 * An engine in plain JavaScript. `DecompressionStream` cannot be one: Deno 2.9's takes cut-off
 * deflate data for whole, and Node 24's refuses a second gzip member, which `fetch` accepts.
 */
export declare const portableEngine: DeflateEngine;
