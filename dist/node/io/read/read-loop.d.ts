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
