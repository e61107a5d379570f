// @ts-types="./chunk.d.ts"
import { type Chunk } from "./chunk.js";
/** Turns text into UTF-8, also where a chunk border falls inside a surrogate pair. */
export declare class Encoder {
    #private;
    /** The bytes of `chunk`, possibly none. Bytes pass through as the same array unless text was held back. */
    push(chunk: Chunk): Uint8Array;
    /** What was held back. A surrogate without its partner becomes U+FFFD, as it does in `TextEncoder`. */
    end(): Uint8Array;
}
