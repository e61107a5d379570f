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
    /**
     * Returns a promise while an async callback of the user's, such as `onError`, is running. No more
     * input is pushed until the promise has settled.
     */
    pending?(): Promise<void> | undefined;
}
/** Pushes each item of `input` into `machine`, and gives what the machine puts out. */
export declare function transform<I, O>(input: Feed<I>, machine: SyncTransform<I, O>): Feed<O>;
/** Checks that items are chunks and cuts up big ones, so that no `push` blocks the event loop. */
export declare function boundedChunks(input: Feed<unknown>): Feed<Chunk>;
