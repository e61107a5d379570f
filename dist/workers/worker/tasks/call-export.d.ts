// @ts-types="./contexts.d.ts"
import { type Context } from "./contexts.js";
// @ts-types="./load-export.d.ts"
import { type Export } from "./load-export.js";
// @ts-types="./pack-error.d.ts"
import { type PackedError } from "./pack-error.js";
// @ts-types="./read-lines.d.ts"
import { type LineRange } from "./read-lines.js";
export interface Call extends Export {
    /** The items, or the part of a file whose lines they are. */
    work: unknown[] | LineRange;
    /** Left out when the thread is expected to have it from an earlier call of the same flow. */
    context?: Context;
    /** The flow to keep the context for. */
    flow?: number;
    dropsUndefined?: boolean;
    /** The most results that are wanted. No item starts once there are so many. */
    limit: number;
    /** How long the work is expected to take. */
    milliseconds: number;
    /** Tells this call's last words from those of others. */
    id: number;
    /** Shared with the sender, who sets it to 1 when no more items should start. */
    halt: Int32Array;
}
export interface Called {
    results: unknown[];
    /** One more result, which is deeply nested. It goes as bytes, so that it cannot lose the message. */
    serialized?: Uint8Array;
    /** How many items were done, and in how many milliseconds. */
    count: number;
    elapsed: number;
    /** The items that there was no time or room for. */
    rest: unknown[];
    error?: PackedError;
    /** The lines stop short of the end of their range, at text that cannot be read. */
    unreadable?: boolean;
}
/** Calls a caller's function for each item. Answers `null` if it needs the context to do so. */
export declare function callExport(call: Call): Promise<Called | null>;
