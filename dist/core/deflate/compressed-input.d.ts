// @ts-types="../flow/engine/feed.d.ts"
import type { Feed } from "../flow/engine/feed.js";
/** The errors for bad compressed data, in the words of its format. */
export interface FormatErrors {
    cutOff(offset: number): Error;
    /** The damage is somewhere after `offset`. */
    damaged(offset: number, cause: Error): Error;
}
export declare function formatErrors(format: string): FormatErrors;
/** Compressed data that a header, a decoder and a trailer read in turn, wherever its chunks end. */
export declare class CompressedInput {
    #private;
    /** The unread part of the latest chunk. It is valid until the next chunk is asked for. */
    rest: Uint8Array;
    /** How many bytes came before `rest`. */
    offset: number;
    readonly errors: FormatErrors;
    constructor(feed: Feed<Uint8Array>, errors: FormatErrors);
    skip(count: number): void;
    /** Whether there are more bytes. If so, `rest` is not empty. */
    hasMore(): Promise<boolean>;
    /** Makes sure that `rest` is not empty, where the data must go on. */
    need(): Promise<void>;
    /** Makes sure that nothing follows, where the data must end. */
    expectEnd(): Promise<void>;
    /** The next `count` bytes, in a buffer of their own. */
    take(count: number): Promise<Uint8Array>;
    /** Puts back bytes that were just taken. */
    unread(bytes: Uint8Array): void;
}
