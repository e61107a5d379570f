// @ts-types="../flow/engine/producer.d.ts"
import type { Pulled } from "../flow/engine/producer.js";
/**
 * Stands between a source that pushes chunks and a consumer that pulls them. Unlike a stream's
 * queue, it hands over all that it holds before it reports a failure.
 */
export declare class ChunkQueue {
    #private;
    /** `resume` is called whenever the queue has been emptied. */
    constructor(resume: () => void);
    /** How many bytes are waiting, for the source to pause by. */
    get bytes(): number;
    /** Whether the source has ended or failed. Whatever it does after that is ignored. */
    get isClosed(): boolean;
    push(chunk: Uint8Array): void;
    readonly end: () => void;
    readonly fail: (error: unknown) => void;
    /** As a producer's `pull`: an empty batch means "ask again". */
    readonly pull: () => Pulled<Uint8Array>;
}
