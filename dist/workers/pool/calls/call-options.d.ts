import { type AbortOptions } from "../../../core/index.js";
// @ts-types="../../worker/tasks/load-export.d.ts"
import type { Export } from "../../worker/tasks/load-export.js";
/** Options of `pool.run`. */
export interface RunOptions extends AbortOptions {
    /** The name under which the module exports the function. Default `"default"`. */
    export?: string | undefined;
    /** The function's second argument, cloned at the call. Default: `undefined`. */
    context?: unknown;
}
/** Options of `pool.map`. */
export interface PoolMapOptions extends RunOptions {
    /** Keeps the input's order. With `false`, results come as they are ready. Default `true`. */
    ordered?: boolean | undefined;
}
export interface CallSettings extends Export {
    context: unknown;
    ordered: boolean;
    signal: AbortSignal | undefined;
    dropsUndefined?: boolean;
}
export declare function checkCall(module: unknown, options: PoolMapOptions): CallSettings;
/** A thread may be free only later, and by then the caller may have changed the value. */
export declare function copyForThread(name: string, value: unknown): unknown;
