// @ts-types="../handles/descriptor.d.ts"
import type { Descriptor } from "../handles/descriptor.js";
/**
 * The open file that a write fills, and the way to finish it: `seal` and then `commit`, or
 * `discard`. It is a temp file that will be renamed (atomic.ts) or the target itself (in-place.ts).
 * The bytes do not pass through here: the write loop gives them straight to `handle`.
 */
export interface Destination {
    /** The path as the caller gave it, for use in error messages. */
    path: string;
    handle: Descriptor;
    /** The position of the first byte to be written. */
    start: number;
    /** Whether the target itself is written, so that what has been written stays after a failure. */
    inPlace: boolean;
    /**
     * Whether writes go to the descriptor's own offset, as in a pipe or an append, and not to a
     * position.
     */
    sequential: boolean;
    /**
     * Lets a write in place save or truncate the old content first. It must be called, and awaited,
     * before each change to the file. `end` is the position at which that change ends.
     */
    beforeChange?: ((end: number, signal: AbortSignal) => void | Promise<void>) | undefined;
    /** Sets the mode, syncs and closes. */
    seal(): Promise<void>;
    /**
     * Gives the sealed file its name, and returns its path, which may have gained a number under
     * `exists: "number"`.
     */
    commit(): Promise<string>;
    /** Removes the temp file, if there is one. The handle must be closed first. Never rejects. */
    discard(): Promise<void>;
}
