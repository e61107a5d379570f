// @ts-types="./compressed-input.d.ts"
import type { CompressedInput } from "./compressed-input.js";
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
    inflate(input: CompressedInput, previousSize: number): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}
/**
 * An engine in plain JavaScript. `DecompressionStream` cannot be one: Deno 2.9's takes cut-off
 * deflate data for whole, and those of Deno 2.9 and Node 26.10 refuse a second gzip member.
 */
export declare const portableEngine: DeflateEngine;
