import { Semaphore } from "../../../core/internal/index.js";
// @ts-types="./block-pool.d.ts"
import { BlockPool } from "./block-pool.js";
// @ts-types="./builtin-threads.d.ts"
import { BuiltinThreads } from "./builtin-threads.js";
// @ts-types="./thread-group.d.ts"
import { ThreadGroup } from "./thread-group.js";
/**
 * The threads, limits and buffers that all calls on one `Pool` share until it is closed. Threads
 * start only when there is work, so making this is cheap.
 */
export declare class PoolResources {
    /** The most threads of each of the two kinds. */
    readonly size: number;
    /** The threads that hash and compress. */
    readonly builtinThreads: BuiltinThreads;
    /** The threads that run users' modules. Any of them may exit or be terminated at any time. */
    readonly userThreads: ThreadGroup;
    /**
     * Calls wait here for a free user thread, and not in piscina's queue: when a thread dies,
     * piscina 5 starts no other for the tasks that it has queued.
     */
    readonly userCallLimit: Semaphore;
    /** Bounds the descriptors and the memory that large files take while they are hashed. */
    readonly largeFileLimit: Semaphore;
    /** Keeps each thread's queue short, so that a stream's next block waits behind few files. */
    readonly smallFileLimit: Semaphore;
    readonly blocks: BlockPool;
    constructor(size: number);
    close(): Promise<void>;
}
