// @ts-types="../async/dispose.d.ts"
import { asyncDispose } from "../async/dispose.js";
// @ts-types="./engine/stream-adapter.d.ts"
import { type StreamAdapter } from "./engine/stream-adapter.js";
// @ts-types="./operators/map.d.ts"
import type { Callback } from "./operators/map.js";
// @ts-types="./sinks/collect.d.ts"
import * as collect from "./sinks/collect.js";
// @ts-types="./sinks/consume.d.ts"
import { type AbortOptions } from "./sinks/consume.js";
// @ts-types="./sinks/pipe.d.ts"
import { type PipeOptions } from "./sinks/pipe.js";
/** Options of `forEach`. */
export interface ForEachOptions<T = unknown> extends AbortOptions {
    /** How many calls may be under way at once. Default 1. */
    concurrency?: number | undefined;
    /**
     * Gets the error of a failed call. It is awaited, and the item is then skipped. If it throws, the
     * flow fails with that error. An abort never comes here. Default: the first error ends the flow.
     */
    onError?: ((error: unknown, item: T, index: number) => unknown) | undefined;
}
type FlowIterator<T> = ReadableStream<T> extends {
    values(): infer I;
} ? I : AsyncIterableIterator<T>;
/**
 * The methods of `Flow` that consume it, such as `forEach`, `text` and `pipeTo`. Each of their
 * promises settles only when the whole chain is released. The operators are in `Flow` itself.
 */
export declare abstract class FlowBase<T> extends ReadableStream<T> {
    #private;
    protected constructor(adapter: StreamAdapter<T>);
    /**
     * Calls `fn` for each item, one at a time by default, and settles when every call has. If one
     * fails, no more start, and those under way get the signal and are awaited.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * await from(["a"]).forEach(async (id) => console.log(id), { concurrency: 4 }); // => a
     * ```
     */
    forEach(fn: Callback<T, unknown>, options?: ForEachOptions<T>): Promise<void>;
    /**
     * Folds the items into one value, starting from `initial`. `fn` may be async.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from([1, 2, 3]).reduce((sum, n) => sum + n, 0)); // => 6
     * ```
     */
    reduce<A>(fn: collect.Reducer<T, A>, ...rest: [initial: A, options?: AbortOptions]): Promise<A>;
    /**
     * All the items.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from(new Set([1, 2])).toArray()); // => [1, 2]
     * ```
     */
    toArray(options?: AbortOptions): Promise<T[]>;
    /**
     * The first item, or `undefined` if there is none. The source is closed before this resolves.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from([1, 2, 3]).first()); // => 1
     * ```
     */
    first(options?: AbortOptions): Promise<T | undefined>;
    /**
     * All the chunks as one string, decoded as `decode()` does. By default there is no `maxBytes`.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from(new Blob(["café"])).text({ maxBytes: 1024 })); // => café
     * ```
     */
    text(options?: collect.TextOptions): Promise<string>;
    /**
     * All the chunks as one byte array, with strings as UTF-8. By default there is no `maxBytes`.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log((await from(["caf", "é"]).bytes()).length); // => 5
     * ```
     */
    bytes(options?: collect.BytesOptions): Promise<Uint8Array<ArrayBuffer>>;
    /**
     * The `text()` as one JSON value. `V` is not checked. Bad JSON is `ERR_PARSE`.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from(["[1,", "2]"]).json<number[]>()); // => [1, 2]
     * ```
     */
    json<V = unknown>(options?: collect.JsonOptions): Promise<V>;
    /**
     * Writes the items to `sink` and closes it. If either side fails, the other is stopped.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * await from(["a"]).pipeTo(new WritableStream({ write: (id) => console.log(id) })); // => a
     * ```
     */
    pipeTo(sink: WritableStream<T>, options?: PipeOptions): Promise<void>;
    /**
     * Writes each item to every sink, at the pace of the slowest. If one fails, all are aborted.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * const print = () => new WritableStream({ close: () => console.log("closed") });
     * await from(["a", "b"]).pipeToAll([print(), print()]); // => closed
     * ```
     */
    pipeToAll(sinks: readonly WritableStream<T>[], options?: Omit<PipeOptions, "preventCancel">): Promise<void>;
    /**
     * Iterates over the items. Leaving the loop closes the source, unless `preventCancel` is set.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * const rows = from(["header", "a", "b"]);
     * for await (const _header of rows.values({ preventCancel: true })) break;
     * console.log(await rows.toArray()); // => ["a", "b"]
     * ```
     */
    values(options?: {
        preventCancel?: boolean | undefined;
    }): FlowIterator<T>;
    /** The same as `values()`, for `for await`. */
    [Symbol.asyncIterator](options?: {
        preventCancel?: boolean;
    }): FlowIterator<T>;
    /** The standard's `tee`, which buffers without limit for the slower branch. See `broadcast`. */
    tee(): [ReadableStream<T>, ReadableStream<T>];
    /** For `await using`: stops the flow if it has not ended, and waits until it is released. */
    [asyncDispose](): Promise<void>;
}
export {};
