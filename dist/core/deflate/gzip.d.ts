// @ts-types="./compressed-input.d.ts"
import type { CompressedInput } from "./compressed-input.js";
// @ts-types="./engine.d.ts"
import type { DeflateEngine } from "./engine.js";
/**
 * Yields the content of gzip data (RFC 1952). The data is one or more members, each of which is a
 * header, a deflate stream and a trailer. For example, `cat a.gz b.gz` makes two members.
 *
 * Headers and trailers are read here, and the engine only inflates. Node's own gunzip would ignore
 * whatever follows a zero byte after a member, and drop good output when other stray bytes follow.
 */
export declare function readGzip(input: CompressedInput, engine: DeflateEngine): AsyncGenerator<Uint8Array[], void>;
