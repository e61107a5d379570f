// @ts-types="../../protocol/errors.d.ts"
import { type SerializedError } from "../../protocol/errors.js";
// @ts-types="./contexts.d.ts"
import { type Context } from "./contexts.js";
// @ts-types="./load-export.d.ts"
import { type Export } from "./load-export.js";
// @ts-types="./read-lines.d.ts"
import { type LineRange } from "./read-lines.js";
export interface Call extends Export {
    /** The items, or the part of a file whose lines they are. */
    work: unknown[] | LineRange;
    /** Left out when the thread is expected to have it from an earlier call of the same flow. */
    context?: Context;
    /** The key under which to cache the context. */
    flowId?: number;
    /** Whether results that are `undefined` are left out, as they are in `pool.mapLines`. */
    dropsUndefined?: boolean;
    /** The most results that are wanted. No item starts once there are so many. */
    maxResults: number;
    /** How long the work is expected to take. */
    milliseconds: number;
    /** Identifies the call in `PartialResults`. */
    id: number;
    /** Shared memory, which the main thread sets to 1 when no more items should start. */
    cancelled: Int32Array;
}
export interface CallResult {
    results: unknown[];
    /** One more result, serialized because it is deeply nested. See protocol/nesting.ts. */
    deepResult?: Uint8Array;
    /** How many items were done. */
    count: number;
    /** How many milliseconds those items took. */
    elapsed: number;
    /** The lines of a range that there was no time or room for. */
    remaining: unknown[];
    error?: SerializedError;
    /** The lines stop short of the end of their range, at text that cannot be read. */
    unreadable?: boolean;
}
/** Returns `null` if the context was neither sent nor cached, and the call must be sent again. */
export declare function callExport(call: Call): Promise<CallResult | null>;
