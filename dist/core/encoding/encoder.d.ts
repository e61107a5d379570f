// @ts-types="./chunk.d.ts"
import { type Chunk } from "./chunk.js";
/** Turns text into UTF-8, also where a chunk border falls inside a surrogate pair. */
export declare class Encoder {
    #private;
    /**
     * The bytes of `chunk`, possibly none. Bytes pass through as the same array, unless half a pair
     * precedes them.
     */
    push(chunk: Chunk): Uint8Array;
    /**
     * Returns the bytes for a first half of a pair that is still waiting, if there is one. Without
     * its partner it becomes U+FFFD, as it does in `TextEncoder`.
     */
    end(): Uint8Array;
}
