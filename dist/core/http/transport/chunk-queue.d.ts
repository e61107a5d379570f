// @ts-types="../../flow/engine/producer.d.ts"
import type { Pulled } from "../../flow/engine/producer.js";
/**
 * A buffer between a source that pushes chunks, such as a socket or zlib, and a feed that pulls
 * them. Unlike a stream's queue, it hands over all that it holds before it reports a failure, so
 * that a download keeps every byte that arrived before its connection broke.
 */
export declare class ChunkQueue {
    #private;
    /** `resume` is called each time `pull` empties the queue, so that a paused source can go on. */
    constructor(resume: () => void);
    /** How many bytes are buffered. It is up to the source to pause when they are too many. */
    get bytes(): number;
    /** Whether the source has ended or failed. Whatever it does after that is ignored. */
    get isClosed(): boolean;
    /** With `moreMayFollow`, a waiting pull is answered in the next turn of the event loop. */
    push(chunk: Uint8Array, moreMayFollow?: boolean): void;
    readonly end: () => void;
    readonly fail: (error: unknown) => void;
    /**
     * Takes all the buffered chunks. If there are none, the result depends on the source. If it has
     * failed, this throws its error, synchronously. If it has ended, this returns `null`. If it is
     * still running, this returns a promise that resolves at the next push, end or failure. The
     * promise's value is an empty batch, which tells the feed to pull again.
     */
    readonly pull: () => Pulled<Uint8Array>;
}
