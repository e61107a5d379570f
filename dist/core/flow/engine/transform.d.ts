// @ts-types="../../encoding/chunk.d.ts"
import { type Chunk } from "../../encoding/chunk.js";
// @ts-types="./feed.d.ts"
import { Feed } from "./feed.js";
/**
 * A synchronous state machine that knows nothing of streams. What it puts in `out` before it
 * throws is delivered first. It copies any bytes that it keeps, and its own bytes are fresh.
 */
export interface Machine<I, O> {
    push(item: I, out: O[]): void;
    end?(out: O[]): void;
    /** A caller's callback that is still running. It is awaited before more input, and on close. */
    pending?(): Promise<void> | undefined;
}
/** Runs a feed through a machine. */
export declare function transform<I, O>(input: Feed<I>, machine: Machine<I, O>): Feed<O>;
/** Checks that items are chunks and cuts up big ones, so that no machine runs long on one push. */
export declare function pieces(input: Feed<unknown>): Feed<Chunk>;
