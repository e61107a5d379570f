// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
/** The errors for bad compressed data, in the words of its format. */
export interface FormatErrors {
    cutOff(offset: number): Error;
    /** The damage is somewhere after `offset`. */
    damaged(offset: number, cause: Error): Error;
}
/**
 * A read position in a feed of compressed data. The parsers of a header, of the compressed stream
 * and of a trailer take turns with it, and each leaves it just past its own bytes, wherever chunks
 * end.
 */
export declare class CompressedInput {
    #private;
    /** The unread part of the latest chunk. It is valid until the next chunk is asked for. */
    rest: Uint8Array;
    /** How many bytes came before `rest`. */
    offset: number;
    readonly errors: FormatErrors;
    /** `errors` may be the name of a format, such as "gzip", for the usual messages. */
    constructor(feed: Feed<Uint8Array>, errors: FormatErrors | string);
    skip(count: number): void;
    /** Whether there are more bytes. If so, `rest` is not empty. */
    hasMore(): Promise<boolean>;
    /** Waits until `rest` is not empty. If the data ends first, it is cut off, and this throws. */
    expectMore(): Promise<void>;
    /** Throws if any bytes are left. */
    expectEnd(): Promise<void>;
    /** Reads the next `count` bytes into a buffer of their own. Throws if the data ends first. */
    take(count: number): Promise<Uint8Array>;
    /** Puts back bytes that were just taken. */
    unread(bytes: Uint8Array): void;
}
