// @ts-types="./compressed-input.d.ts"
import type { CompressedInput } from "./compressed-input.js";
// @ts-types="./engine.d.ts"
import type { DeflateEngine } from "./engine.js";
/**
 * The content of gzip data (RFC 1952), member after member.
 *
 * The engine only inflates. zlib, left to read the framing too, ignores whatever follows a zero
 * byte, and drops the good output of the call in which it meets other trailing bytes.
 */
export declare function readGzip(input: CompressedInput, engine: DeflateEngine, maxBytes?: number): AsyncGenerator<Uint8Array[], void>;
