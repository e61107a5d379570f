// @ts-types="../../deflate/compressed-input.d.ts"
import { CompressedInput } from "../../deflate/compressed-input.js";
// @ts-types="../../deflate/engine.d.ts"
import type { DeflateEngine } from "../../deflate/engine.js";
// @ts-types="../../flow/engine/feed.d.ts"
import type { Feed } from "../../flow/engine/feed.js";
// @ts-types="../message.d.ts"
import type { HttpResponse } from "../message.js";
/** The decompressors of a platform: web standards and plain JavaScript, or `node:zlib`. */
export interface Decoders {
    deflate: DeflateEngine;
    /** Reads all of `input`, and fails unless that is one whole Brotli stream. */
    brotli: ((input: CompressedInput) => AsyncIterable<Uint8Array[]>) | undefined;
}
/**
 * Says why a response cannot be decoded, or returns `undefined` if it can. The text completes an
 * error message that begins "<URL> sent its content in".
 */
export declare function codingProblem(response: HttpResponse, decoders: Decoders): string | undefined;
/**
 * Returns the decoded body of a response that has no {@link codingProblem}. The body fails if its
 * compressed data is cut off or damaged, even though HTTP saw nothing wrong.
 */
export declare function decodeBody(response: HttpResponse, decoders: Decoders): Feed<Uint8Array>;
