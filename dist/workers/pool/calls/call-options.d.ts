import type { AbortOptions } from "../../../core/index.js";
// @ts-types="../../worker/user/load-export.d.ts"
import type { Export } from "../../worker/user/load-export.js";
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
/** The module and options of `pool.run`, `pool.map` or `pool.mapLines`, once checked. */
export interface CallSettings extends Export {
    context: unknown;
    ordered: boolean;
    signal: AbortSignal | undefined;
    /** Whether results that are `undefined` are left out, as they are in `pool.mapLines`. */
    dropsUndefined?: boolean;
}
export declare function checkCall(module: unknown, options: PoolMapOptions): CallSettings;
/**
 * Copies a value at the call, since the user may change it before a thread is free. `name` is what
 * the error calls a value that cannot be cloned.
 */
export declare function copyForThread(name: string, value: unknown): unknown;
