// @ts-types="./chunk.d.ts"
import { type Chunk } from "./chunk.js";
/** How bytes become text. Everything that reads text takes these options. */
export type DecodeOptions = {
    /**
     * The encoding of the bytes, as a `TextDecoder` label such as `"windows-1252"`, `"shift_jis"` or
     * `"utf-16le"`. A byte-order mark overrules it, as it does in a browser. Default: `"utf-8"`.
     */
    encoding?: string | undefined;
    /**
     * The code page of input that turns out not to be UTF-8. The first character outside ASCII
     * decides. Default: none, and such input is `ERR_ENCODING`.
     */
    fallbackEncoding?: string | undefined;
    /** Puts U+FFFD in place of invalid bytes, and goes on. Default: `false`. */
    lossy?: boolean | undefined;
};
/**
 * Turns chunks into text and drops a leading byte-order mark.
 *
 * At a bad byte, `push` returns the text before it and does not throw, so that the caller can
 * deliver that text first. The error then comes from `check`, or else from the next `push` or
 * `end`.
 */
export declare class Decoder {
    #private;
    constructor({ encoding, fallbackEncoding, lossy }?: DecodeOptions);
    /**
     * The canonical name of the encoding in effect. With `fallbackEncoding` it is `"utf-8"` while all
     * is ASCII.
     */
    get encoding(): string;
    /** Whether the input began with a byte-order mark. Settled once there is any text. */
    get bom(): boolean;
    /** Whether the text so far stops at a bad byte. */
    get failed(): boolean;
    /** The text of `chunk`. A string passes through, apart from a leading byte-order mark. */
    push(chunk: Chunk): string;
    /** The text of any leftover bytes. Throws if the input ends inside a character. */
    end(): string;
    /** Like `end`, but does not throw for a character that is cut off. Call `check` afterwards. */
    finish(): string;
    /**
     * Throws `ERR_ENCODING` if the text so far stops at a bad byte. `line` is the line that it stops
     * in.
     */
    check(line?: number): void;
}
