import { type Meter } from "../../../core/internal/index.js";
// @ts-types="../digest.d.ts"
import type { Digest } from "../digest.js";
// @ts-types="./destination.d.ts"
import type { Destination } from "./destination.js";
/** A change to the file: bytes to write at a position or, if `bytes` is empty, a truncation. */
export interface Block {
    bytes: Uint8Array;
    /** Chunks that come straight after `bytes`. No block may be added until this one is written. */
    following?: Uint8Array[];
    position: number;
    /** The size of the whole file after this change. */
    size: number;
    /** The memory that it holds while it waits: a short view can keep a large buffer alive. */
    weight: number;
    /** Called when the bytes are no longer needed. */
    recycle?(): void;
}
export declare const PIECE_SIZE: number;
/**
 * Writes blocks so that the file ends up as if they had been written in order, and hashes them and
 * reports progress on the way. One block is in flight at a time.
 *
 * A caller of `openWriter` who never awaits would make the queue grow without end. So when too many
 * bytes wait, their blocks are written synchronously. They overtake the block in flight, and where
 * they overlap it, that range is written once more afterwards.
 */
export declare class WriteQueue {
    #private;
    failure: {
        error: unknown;
    } | undefined;
    /** Called at the first failure, even if nobody is waiting on a write. */
    onFailure: ((error: unknown) => void) | undefined;
    /** Whether each block so far began where the last one ended, so that the digest is the file's. */
    isHashedInOrder: boolean;
    readonly destination: Destination;
    constructor(destination: Destination, digest: Digest | undefined, meter: Meter | undefined);
    /** Resolves when the block is written. */
    add(block: Block): Promise<void>;
    /**
     * The backpressure: if blocks are waiting, a promise that settles when the one in flight is done.
     */
    get backpressure(): Promise<void> | undefined;
    /** Resolves when every block so far is written. */
    flush(): Promise<void>;
    /**
     * Fails the queue with `error` and drops the waiting blocks. Resolves when the handle is no
     * longer in use.
     */
    fail(error: unknown): Promise<void>;
}
