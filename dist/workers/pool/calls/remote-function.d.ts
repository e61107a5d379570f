import { type Feed } from "../../../core/internal/index.js";
// @ts-types="../../worker/user/call-export.d.ts"
import type { Call, CallResult } from "../../worker/user/call-export.js";
// @ts-types="../threads/resources.d.ts"
import type { PoolResources } from "../threads/resources.js";
// @ts-types="./call-options.d.ts"
import { type CallSettings } from "./call-options.js";
type BatchRequest = Pick<Call, "work" | "maxResults" | "milliseconds">;
/**
 * The main thread's handle on a function that a user's module exports. `pool.run`, `pool.map` and
 * `pool.mapLines` each make one. Its other half is worker/user/call-export.ts.
 */
export declare class RemoteFunction {
    #private;
    readonly resources: PoolResources;
    readonly settings: CallSettings;
    /** `isFlow` is true for `pool.map` and `pool.mapLines`, which call the function many times. */
    constructor(resources: PoolResources, settings: CallSettings, { isFlow }: {
        isFlow: boolean;
    });
    /** Passes `results` on, and frees the threads' copies of the context when they end. */
    releaseAfter<T>(results: Feed<T>): Feed<T>;
    /** Calls the function with one input, and returns or throws what it does. */
    callOnce(input: unknown): Promise<unknown>;
    /**
     * Calls the function for each item of a batch, on the next free thread. If `stop` aborts, this
     * rejects with its reason as soon as the function has returned or its thread has been ended.
     */
    callBatch(request: BatchRequest, stop: AbortSignal | undefined): Promise<CallResult>;
}
export {};
