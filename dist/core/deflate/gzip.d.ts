// @ts-types="./compressed-input.d.ts"
import type { CompressedInput } from "./compressed-input.js";
// @ts-types="./engine.d.ts"
import type { DeflateEngine } from "./engine.js";
/**
 * The content of gzip data (RFC 1952), member after member.
 *
 * Headers and trailers are read here, and the engine only inflates. Node's own gunzip would ignore
 * whatever follows a zero byte after a member, and drop good output when it meets other such bytes.
 */
export declare function readGzip(input: CompressedInput, engine: DeflateEngine, maxBytes?: number): AsyncGenerator<Uint8Array[], void>;
