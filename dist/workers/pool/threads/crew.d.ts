import { Semaphore } from "../../../core/internal/index.js";
// @ts-types="./blocks.d.ts"
import { Blocks } from "./blocks.js";
// @ts-types="./lanes.d.ts"
import { Lanes } from "./lanes.js";
// @ts-types="./threads.d.ts"
import { Threads } from "./threads.js";
/** All that an open pool has. Making one starts nothing. */
export declare class Crew {
    readonly size: number;
    readonly lanes: Lanes;
    /** The threads that run callers' code, any of which may exit or be ended at any time. */
    readonly hosts: Threads;
    /** Holds tasks back until a host is free, since piscina starts no thread for those in its queue when one dies. */
    readonly hostLimit: Semaphore;
    /** Bounds the descriptors and the memory that large files take while they are hashed. */
    readonly largeFileLimit: Semaphore;
    /** Keeps the lanes' queues short, so that a stream's next block does not wait behind a crowd. */
    readonly smallFileLimit: Semaphore;
    readonly blocks: Blocks;
    constructor(size: number);
    close(): Promise<void>;
}
