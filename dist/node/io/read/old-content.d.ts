import type { Stats } from "node:fs";
// @ts-types="../handles/descriptor.d.ts"
import type { Descriptor } from "../handles/descriptor.js";
// @ts-types="../paths/target.d.ts"
import type { Target } from "../paths/target.js";
/**
 * A copy of what a file held before a write in place began, for reads of that file that must not
 * see the new bytes. Such a read may be the write's own source, as in
 * `write(path, read(path), { atomic: false })`. readers.ts keeps track of those reads.
 *
 * The writer calls `save` for each range before it overwrites it. The first block is kept in
 * memory, and the rest in a temp file. A reader calls `read`, which reads the file itself and then
 * replaces the bytes that lie in the saved range.
 */
export declare class OldContent {
    #private;
    /** The stats of the file before the write. */
    readonly stats: Stats;
    /**
     * `start` is the position at which the write begins. The writer is the first user, and must call
     * {@link release}. Pass `false` for `mayFeedWrite` if the readers are known not to be the write's
     * source: the write then goes on even if the content cannot be saved for them.
     */
    constructor(target: Target, stats: Stats, start: number, mayFeedWrite?: boolean);
    /**
     * Saves the bytes before the position `end`. If saving fails while the write's source may be
     * reading the file, this call rejects. Otherwise the write may go on, and a reader fails when it
     * reaches the bytes that were not saved.
     */
    save(end: number, signal: AbortSignal | undefined): void | Promise<void>;
    /** Reads as `file.read` would have before the write, and returns the count. */
    read(file: Descriptor, buffer: Uint8Array, position: number): Promise<number>;
    /** Adds a user, who must call {@link release}. */
    retain(): this;
    /** Removes the copy once its last user has released it. Never rejects. */
    release(): Promise<void>;
}
