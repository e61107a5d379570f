// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
// @ts-types="./consume.d.ts"
import { type AbortOptions } from "./consume.js";
/** The standard's options for piping. */
export interface PipeOptions extends AbortOptions {
    /** Leaves the sink open when the flow ends. Default `false`. */
    preventClose?: boolean | undefined;
    /** Leaves the sink open when the flow fails. Default `false`. */
    preventAbort?: boolean | undefined;
    /** Leaves the flow open when the sink fails or the pipe is aborted. Default `false`. */
    preventCancel?: boolean | undefined;
}
/** Reads each option once and in the standard's order. For `null` it gives the defaults. */
export declare function pipeOptions(call: string, given: PipeOptions | null | undefined): PipeOptions;
/** Throws unless each stream is writable, unlocked and listed once. */
export declare function checkWritables(name: string, streams: readonly WritableStream[]): void;
/** Writes every item to every stream, at the pace of the slowest. */
export declare function pipe<T>(feed: Feed<T>, streams: readonly WritableStream<T>[], { signal, preventClose, preventAbort, preventCancel }: PipeOptions): Promise<void>;
