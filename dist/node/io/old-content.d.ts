import type { Stats } from "node:fs";
// @ts-types="./descriptor.d.ts"
import type { Descriptor } from "./descriptor.js";
// @ts-types="./target.d.ts"
import type { Target } from "./target.js";
/**
 * What a file held before a write in place began, for a reader that the write's data comes from.
 * The writer saves each range before it destroys it: one block in memory, and the rest in a temp
 * file. The reader reads the file itself, with the saved range laid over it.
 */
export declare class OldContent {
    #private;
    /** Of the file before the write. */
    readonly stats: Stats;
    /** For a write that begins at `start`. The writer is its first user. */
    constructor(target: Target, stats: Stats, start: number);
    /**
     * Saves the bytes before `end`. If that fails while a reader needs them, so does this call.
     * Without one, the write may go on, and it is a later reader that fails.
     */
    save(end: number, signal: AbortSignal | undefined): void | Promise<void>;
    /** Reads as `file.read` would have before the write, and returns the count. */
    read(file: Descriptor, buffer: Uint8Array, position: number): Promise<number>;
    /** Adds a user, who must call {@link release}. */
    retain(): this;
    /** The copy goes with its last user. Never rejects. */
    release(): Promise<void>;
}
