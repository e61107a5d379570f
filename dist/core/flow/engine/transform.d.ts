// @ts-types="../../encoding/chunk.d.ts"
import { type Chunk } from "../../encoding/chunk.js";
// @ts-types="./feed.d.ts"
import { Feed } from "./feed.js";
/**
 * A synchronous parser or formatter that knows nothing of streams. What it puts in `out` before it
 * throws is delivered before the error. It must copy any input bytes that it keeps, and must never
 * reuse a buffer that it has put in `out`.
 */
export interface SyncTransform<I, O> {
    push(item: I, out: O[]): void;
    end?(out: O[]): void;
    /** The user's callback, such as `onError`, if it is running. It is awaited before more input. */
    pending?(): Promise<void> | undefined;
}
/** The feed of what `machine` makes of the input's items. */
export declare function transform<I, O>(input: Feed<I>, machine: SyncTransform<I, O>): Feed<O>;
/** Checks that items are chunks and cuts up big ones, so that no `push` blocks the event loop. */
export declare function boundedChunks(input: Feed<unknown>): Feed<Chunk>;
