// @ts-types="../../flow/engine/producer.d.ts"
import type { Pulled } from "../../flow/engine/producer.js";
/**
 * A buffer between a source that pushes chunks, such as a socket or zlib, and a feed that pulls
 * them. Unlike a stream's queue, it hands over all that it holds before it reports a failure.
 */
export declare class ChunkQueue {
    #private;
    /** `resume` is called whenever the queue has been drained, for a source that has paused. */
    constructor(resume: () => void);
    /** How many bytes are buffered. It is up to the source to pause when they are too many. */
    get bytes(): number;
    /** Whether the source has ended or failed. Whatever it does after that is ignored. */
    get isClosed(): boolean;
    push(chunk: Uint8Array): void;
    readonly end: () => void;
    readonly fail: (error: unknown) => void;
    /** All the buffered chunks, or `null` at the end. After a wait it gives `[]`: pull again. */
    readonly pull: () => Pulled<Uint8Array>;
}
