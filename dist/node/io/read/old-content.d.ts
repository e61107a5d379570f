import type { Stats } from "node:fs";
// @ts-types="../handles/descriptor.d.ts"
import type { Descriptor } from "../handles/descriptor.js";
// @ts-types="../paths/target.d.ts"
import type { Target } from "../paths/target.js";
/**
 * What a file held before a write in place began, for a reader that the write's data comes from.
 * The writer saves each range before it destroys it: one block in memory, and the rest in a temp
 * file. The reader reads the file itself, and then replaces the bytes of the saved range.
 */
export declare class OldContent {
    #private;
    /** Of the file before the write. */
    readonly stats: Stats;
    /**
     * For a write that begins at `start`. The writer is its first user. `feedsWrite` is `false` where
     * the readers are known not to be the write's source, so that it need not stop for their sake.
     */
    constructor(target: Target, stats: Stats, start: number, feedsWrite?: boolean);
    /**
     * Saves the bytes before `end`. If that fails while the write's source is reading the file, so
     * does this call. Otherwise the write may go on, and it is the reader that fails.
     */
    save(end: number, signal: AbortSignal | undefined): void | Promise<void>;
    /** Reads as `file.read` would have before the write, and returns the count. */
    read(file: Descriptor, buffer: Uint8Array, position: number): Promise<number>;
    /** Adds a user, who must call {@link release}. */
    retain(): this;
    /** Removes the copy once its last user has released it. Never rejects. */
    release(): Promise<void>;
}
