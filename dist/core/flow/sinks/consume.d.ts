// @ts-types="../../async/call-signal.d.ts"
import type { CallSignal } from "../../async/call-signal.js";
// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
// @ts-types="../operators/map.d.ts"
import type { Callback } from "../operators/map.js";
/** The option that lets the caller abort a call. */
export interface AbortOptions {
    /** Stops the call, which releases what it opened and rejects with the signal's reason. */
    signal?: AbortSignal | undefined;
}
/** Returns the signal in `options`, and refuses the other common options, such as `maxBytes`. */
export declare function signalOnly(call: string, options: AbortOptions): AbortSignal | undefined;
/**
 * Every sink runs inside this. It runs `work`, closes the feed whatever happens, and rejects with
 * the first cause of failure. The signal that `work` gets also follows signals upstream.
 */
export declare function consume<R>(feed: Feed<unknown>, signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<R>): Promise<R>;
/**
 * Calls `fn` for each item in turn, and waits only where `fn` returns a promise. The signal that
 * `fn` gets comes from `callSignal` if that is given. Otherwise one signal serves the whole run.
 * `onResult` hears of each call that finished before the feed was stopped, and is awaited.
 */
export declare function each<T>(feed: Feed<T>, signal: AbortSignal | undefined, fn: Callback<T, unknown>, callSignal?: CallSignal, onResult?: (result: unknown) => void | Promise<void>): Promise<void>;
