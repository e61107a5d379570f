// @ts-types="./engine/feed.d.ts"
import type { Feed } from "./engine/feed.js";
// @ts-types="./flow-base.d.ts"
import { FlowBase, type ForEachOptions } from "./flow-base.js";
// @ts-types="./operators/map.d.ts"
import { type Callback } from "./operators/map.js";
// @ts-types="./pipe-through.d.ts"
import { type Pair } from "./pipe-through.js";
// @ts-types="./sinks/pipe.d.ts"
import { type PipeOptions } from "./sinks/pipe.js";
// @ts-types="./sources/to-feed.d.ts"
import type { Binary, Source } from "./sources/to-feed.js";
export type { ForEachOptions };
/** Options of `map` and `filter`. */
export interface MapOptions<T = unknown> extends ForEachOptions<T> {
    /** Keeps the input's order. With `false`, results come as they are ready. Default `true`. */
    ordered?: boolean | undefined;
}
/** Options of `batch`. */
export interface BatchOptions {
    /** Milliseconds after a group's first item at which it goes out, full or not. Default: never. */
    maxWait?: number | undefined;
}
/** The items that `S` gives as a source. A string or a byte array is one chunk. */
export type ItemOf<S> = S extends string ? string : S extends Binary ? Uint8Array : S extends Pick<ReadableStream<infer T>, "getReader"> ? T : S extends AsyncIterable<infer T> ? T : S extends Iterable<infer T> ? Awaited<T> : never;
/**
 * Wraps a feed in a public `Flow`. The class's static block assigns this function, since only code
 * inside the class can call the private constructor.
 */
export declare let flowOf: <T>(feed: Feed<T>) => Flow<T>;
/**
 * A `ReadableStream` with operators. Nothing opens before the first read, the consumer sets the
 * pace, and a promise settles only when all that it started is finished. A flow is read once.
 *
 * @example
 * ```ts
 * import { from } from "@headrace/core";
 *
 * const squares = from([1, 2, 3]).map(async (n) => n * n, { concurrency: 2 });
 * console.log(await squares.reduce((sum, n) => sum + n, 0)); // => 14
 * ```
 */
export declare class Flow<T> extends FlowBase<T> {
    #private;
    private constructor();
    /**
     * What `fn` returns for each item: by default one call at a time, and in order. An async `fn`
     * runs only on demand. A sync one may run up to 1,024 items ahead of the consumer.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * const lengths = from(["one", "three"]).map(async (word) => word.length, { concurrency: 8 });
     * console.log(await lengths.toArray()); // => [3, 5]
     * ```
     */
    map<R>(fn: Callback<T, R>, options?: MapOptions<T>): Flow<R>;
    /** The items that pass a type guard. */
    filter<S extends T>(fn: (item: T, index: number, signal: AbortSignal) => item is S, options?: MapOptions<T>): Flow<S>;
    /**
     * The items for which `fn` gives a truthy value. It is called as in `map`, with the same
     * defaults.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from([1, 2, 3]).filter((n) => n % 2).toArray()); // => [1, 3]
     * ```
     */
    filter(fn: Callback<T, unknown>, options?: MapOptions<T>): Flow<T>;
    /**
     * The items of each source that `fn` returns, one source after another. It may return anything
     * that `from` takes, so a string is one item.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * const words = from(["a b", "c"]).flatMap((line) => line.split(" "));
     * console.log(await words.toArray()); // => ["a", "b", "c"]
     * ```
     */
    flatMap<S extends Source<unknown> | Binary>(fn: Callback<T, S>): Flow<ItemOf<S>>;
    /**
     * The first `count` items. No more than these are asked for, and the source is then closed.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from([1, 2, 3]).take(2).toArray()); // => [1, 2]
     * ```
     */
    take(count: number): Flow<T>;
    /**
     * All but the first `count` items.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from([1, 2, 3]).drop(2).toArray()); // => [3]
     * ```
     */
    drop(count: number): Flow<T>;
    /**
     * Arrays of `size` items. A group is shorter at the end, before an error, and when `maxWait`
     * sends it early. By default there is no `maxWait`.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * console.log(await from([1, 2, 3]).batch(2, { maxWait: 1000 }).toArray()); // => [[1, 2], [3]]
     * ```
     */
    batch(size: number, options?: BatchOptions): Flow<T[]>;
    /**
     * Sends the items through a stage, which stays lazy, or through any other standard pair. Such a
     * pair starts to read at once, as does any pair with a `prevent` option.
     *
     * @example
     * ```ts
     * import { from, lines } from "@headrace/core";
     *
     * console.log(await from("a\nb\n").pipeThrough(lines()).toArray()); // => ["a", "b"]
     * ```
     */
    pipeThrough<O>(pair: Pair<T, O>, options?: PipeOptions): Flow<O>;
    /** The same, for a pair that takes any binary data, as `CompressionStream` does. */
    pipeThrough<O>(this: Flow<Uint8Array>, pair: Pair<ArrayBufferView<ArrayBuffer> | ArrayBuffer, O>, options?: PipeOptions): Flow<O>;
    /**
     * The first form again. TypeScript infers a stream's item type from its last overload, and would
     * otherwise take the output of `gunzip()` for any binary data.
     */
    pipeThrough<O>(pair: Pair<T, O>, options?: PipeOptions): Flow<O>;
    /**
     * A `Response` whose body is this flow's text or bytes, read as the client takes them.
     *
     * @example
     * ```ts
     * import { from } from "@headrace/core";
     *
     * const response = from(["a", "b"]).toResponse({ headers: { "content-type": "text/plain" } });
     * console.log(await response.text()); // => ab
     * ```
     */
    toResponse(init?: ResponseInit): Response;
}
