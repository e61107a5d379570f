// @ts-types="../deflate/compressed-input.d.ts"
import { CompressedInput } from "../deflate/compressed-input.js";
// @ts-types="../deflate/engine.d.ts"
import type { DeflateEngine } from "../deflate/engine.js";
// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
// @ts-types="./transport.d.ts"
import type { Reply } from "./transport.js";
/** What does the work of decoding. */
export interface Decoders {
    deflate: DeflateEngine;
    /** Reads all of `input`, and fails unless that is one whole Brotli stream. */
    brotli: ((input: CompressedInput) => AsyncIterable<Uint8Array[]>) | undefined;
}
/** Why the content of a response cannot be had, if that is so. */
export declare function codingProblem(reply: Reply, decoders: Decoders): string | undefined;
/**
 * The one decoder of content codings, for a response with no {@link codingProblem}. The body fails
 * if its compressed data is cut off or damaged, even though HTTP saw nothing wrong.
 */
export declare function decodedBody(reply: Reply, decoders: Decoders): Feed<Uint8Array>;
