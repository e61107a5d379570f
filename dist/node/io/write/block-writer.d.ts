import { type Chunk } from "../../../core/internal/index.js";
// @ts-types="./write-queue.d.ts"
import { type WriteQueue } from "./write-queue.js";
/**
 * Gathers small writes into large blocks, each with its own position, and hands those to the
 * `WriteQueue`. It enforces `maxBytes`. A method returns a promise only where there is something to
 * wait for, so that a short write costs no more than a string concatenation. Once any write has
 * failed, later writes throw that error.
 */
export declare class BlockWriter {
    #private;
    readonly queue: WriteQueue;
    /**
     * The position just after the furthest byte. Text that is still being joined does not count yet.
     */
    size: number;
    constructor(queue: WriteQueue, maxBytes: number);
    /** Writes at the cursor, and moves it on. */
    write(chunk: Chunk): void | Promise<void>;
    /**
     * Writes a batch of byte chunks at the cursor with one system call, if that pays. Otherwise it does
     * nothing, and returns `undefined`. The caller must await the promise before its next write.
     */
    writeTogether(batch: unknown[]): Promise<void> | undefined;
    /** Writes at `position`, and leaves the cursor where it is. */
    writeAt(position: number, chunk: Chunk): void | Promise<void>;
    /** Moves the cursor, and returns where it was. */
    seek(position: number): number;
    /** Notes that the file has got its first `size` bytes by other means. Call it before any write. */
    skip(size: number): void;
    /** Cuts the file or fills it with zeros. A cursor past the new end moves back to it. */
    truncate(size: number): Promise<void>;
    /**
     * Resolves when the system has every byte. The exception is text that ends in the first half of a
     * surrogate pair: that half waits for the next chunk, unless this is the `last` flush.
     */
    flush(last?: boolean): Promise<void>;
    /** Drops what is not yet written, and resolves when the handle is no longer in use. */
    stop(reason: unknown): Promise<void>;
}
export declare function checkSize(size: number, maxBytes: number, path: string): void;
