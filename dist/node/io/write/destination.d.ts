// @ts-types="../handles/descriptor.d.ts"
import type { Descriptor } from "../handles/descriptor.js";
/**
 * The open file that a write fills, and the way to finish it: `seal` and then `commit`, or
 * `discard`. It is a temp file that will be renamed (atomic.ts) or the target itself (in-place.ts).
 * The bytes do not pass through here: the write loop gives them straight to `handle`.
 */
export interface Destination {
    /** The path as the caller gave it, which errors name. */
    path: string;
    handle: Descriptor;
    /** The position of the first byte to be written. */
    start: number;
    /** Whether the target itself is written, so that what has been written stays after a failure. */
    inPlace: boolean;
    /** Whether bytes go where the descriptor stands, as in a pipe or an append, and not by position. */
    sequential: boolean;
    /** Must be called, and awaited, before the file is changed anywhere before the position `end`. */
    beforeChange?: ((end: number, signal: AbortSignal) => void | Promise<void>) | undefined;
    /** Sets the mode, syncs and closes. */
    seal(): Promise<void>;
    /** Gives the sealed file its name, and returns that. It has a number under `exists: "number"`. */
    commit(): Promise<string>;
    /** Removes the temp file, if there is one. The handle must be closed first. Never rejects. */
    discard(): Promise<void>;
}
