import type { Stats } from "node:fs";
import { Feed } from "../../../core/internal/index.js";
// @ts-types="../handles/descriptor.d.ts"
import type { Descriptor } from "../handles/descriptor.js";
export interface ReadSettings {
    start?: number | undefined;
    /** The position at which to stop. The byte at this position is not read. */
    end?: number | undefined;
    /** A function is asked before each read. */
    chunkSize?: number | (() => number) | undefined;
    signal?: AbortSignal | undefined;
    /**
     * Runs once the file is open, and deals with its first bytes by other means. The read begins at
     * the position that this returns.
     */
    shortcut?: ((file: ShortcutFile) => Promise<number>) | undefined;
}
export interface ShortcutFile {
    stats: Stats;
    /** Whether to leave the rest to the read: it has been stopped, or a write in place has begun. */
    mustStop(): boolean;
}
/** Reads a file, which is opened at the first pull, up to the size that it has at that moment. */
export declare function fileFeed(path: string, options?: ReadSettings): Feed<Uint8Array>;
/**
 * Reads a range of a file that the caller has opened, and leaves the file open. If `end` is given,
 * a file that ends before it is an error.
 */
export declare function handleFeed(handle: Descriptor, options: ReadSettings & {
    path: string;
}): Feed<Uint8Array>;
