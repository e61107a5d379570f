// @ts-types="./descriptor.d.ts"
import type { Descriptor } from "./descriptor.js";
// @ts-types="./digest.d.ts"
import type { Digest } from "./digest.js";
export interface Destination {
    handle: Descriptor;
    /** The caller's path, which errors name. */
    path: string;
    /** Bytes go where the descriptor stands, as in a pipe or an append, so none may overtake. */
    sequential: boolean;
    /** The position of the first byte. */
    start: number;
    /** Is given the blocks for as long as each one starts where the last one ended. */
    digest?: Digest | undefined;
    /** Is called, and awaited, before the file is changed anywhere up to `end`. */
    beforeChange?: ((end: number, signal: AbortSignal) => void | Promise<void>) | undefined;
    onWritten?(bytes: number): void;
    /** Hears of a failure at once, even if nobody is waiting on a write. */
    onFailure?(error: unknown): void;
}
export interface Block {
    bytes: Uint8Array;
    position: number;
    /** The size of the file after this block. A block without bytes sets that size. */
    size: number;
    /** The memory that it holds while it waits. */
    weight: number;
    /** Called when the bytes are no longer needed. */
    recycle?(): void;
}
/**
 * Writes blocks so that the file ends up as if they had been written in order. One is in flight at
 * a time. When too many wait behind it, nobody is awaiting them, and they are written synchronously.
 */
export declare class WriteQueue {
    #private;
    failure: {
        error: unknown;
    } | undefined;
    /** Whether the digest has seen the very bytes of the file. */
    digested: boolean;
    constructor(destination: Destination);
    /** Resolves when the block is written. */
    add(block: Block): Promise<void>;
    /** Settles when the block now in flight has landed, if others are waiting behind it. */
    get backlog(): Promise<void> | undefined;
    /** Resolves when every block so far is written. */
    flush(): Promise<void>;
    /** Drops what is waiting, and resolves when the handle is no longer in use. */
    fail(error: unknown): Promise<void>;
}
