import {
  badType,
  checkBoolean,
  checkDuration,
  checkFunction,
  checkLimit,
  checkOptions,
  signalOf,
} from "../check.ts";
import { Decoder } from "../text/decoder.ts";
import { batch } from "./batch.ts";
import * as collect from "./collect.ts";
import { mapConcurrently } from "./concurrent-map.ts";
import { type AbortOptions, drain } from "./consume.ts";
import type { Feed } from "./feed.ts";
import { flatMap } from "./flat-map.ts";
import { iterate } from "./iterate.ts";
import { type Callback, type Mode, mapInTurn } from "./map.ts";
import { checkWritables, type PipeOptions, pipe } from "./pipe.ts";
import { Port, ports } from "./port.ts";
import { watched } from "./relay.ts";
import { drop, take } from "./slice.ts";
import { type Binary, type Source, toFeed } from "./sources/to-feed.ts";
import { jointOf, type Pair } from "./through.ts";
import { toBytes } from "./to-bytes.ts";

/** Options of `forEach`. */
export interface ForEachOptions extends AbortOptions {
  /** How many calls may be under way at once. Default 1. */
  concurrency?: number | undefined;
}

/** Options of `map` and `filter`. */
export interface MapOptions extends ForEachOptions {
  /** Keeps the input's order. With `false`, results come as they are ready. Default `true`. */
  ordered?: boolean | undefined;
}

/** Options of `batch`. */
export interface BatchOptions {
  /** Milliseconds after a group's first item at which it goes out, full or not. Default: never. */
  maxWait?: number | undefined;
}

/** The items that `S` gives as a source. A string or a byte array is one chunk. */
export type ItemOf<S> = S extends string
  ? string
  : S extends Binary
    ? Uint8Array
    : S extends ReadableStream<infer T>
      ? T
      : S extends AsyncIterable<infer T>
        ? T
        : S extends Iterable<infer T>
          ? Awaited<T>
          : never;

/** Wraps a feed for callers. */
export let flowOf: <T>(feed: Feed<T>) => Flow<T>;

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
export class Flow<T> extends ReadableStream<T> {
  readonly #port: Port<T>;

  static {
    flowOf = (feed) => new Flow(new Port(feed));
  }

  private constructor(port: Port<T>) {
    super(port, { highWaterMark: 0 });
    this.#port = port;
    ports.set(this, port);
  }

  /** What `fn` returns for each item. An async `fn` runs only on demand. */
  map<R>(fn: Callback<T, R>, options: MapOptions = {}): Flow<R> {
    return flowOf(this.#apply(fn, "map", options));
  }

  /** The items that pass a type guard. */
  filter<S extends T>(
    fn: (item: T, index: number, signal: AbortSignal) => item is S,
    options?: MapOptions,
  ): Flow<S>;
  /** The items for which `fn` gives a truthy value. */
  filter(fn: Callback<T, unknown>, options?: MapOptions): Flow<T>;
  filter(fn: Callback<T, unknown>, options: MapOptions = {}): Flow<T> {
    return flowOf(this.#apply(fn, "filter", options));
  }

  /** The items of each source that `fn` returns, one source after another. */
  flatMap<S extends Source<unknown> | Binary>(fn: Callback<T, S>): Flow<ItemOf<S>> {
    checkFunction("fn", fn);
    return flowOf(flatMap(this.#claim(), fn));
  }

  /** The first `count` items. No more than these are asked for, and the source is then closed. */
  take(count: number): Flow<T> {
    checkLimit("count", count);
    return flowOf(take(this.#claim(), count));
  }

  /** All but the first `count` items. */
  drop(count: number): Flow<T> {
    checkLimit("count", count);
    return flowOf(drop(this.#claim(), count));
  }

  /** Arrays of `size` items. The last one, and one that `maxWait` sends early, may be shorter. */
  batch(size: number, options: BatchOptions = {}): Flow<T[]> {
    const { maxWait = Infinity } = checkOptions(options);
    checkLimit("size", size, 1);
    checkDuration("maxWait", maxWait);
    return flowOf(batch(this.#claim(), size, maxWait));
  }

  /** Sends the items through a stage, which stays lazy, or through any other standard pair. */
  override pipeThrough<O>(pair: Pair<T, O>, options: PipeOptions = {}): Flow<O> {
    const signal = signalOf(options);
    if (options.preventAbort || options.preventCancel || options.preventClose) {
      return flowOf(toFeed(super.pipeThrough(pair, options)));
    }
    this.#port.checkFree(this);
    return flowOf(watched(jointOf(pair)(this.#claim()), signal));
  }

  /** Writes the items to `sink` and closes it. */
  override async pipeTo(sink: WritableStream<T>, options: PipeOptions = {}): Promise<void> {
    signalOf(options);
    checkWritables("sink", [sink]);
    await (options.preventCancel
      ? super.pipeTo(sink, options)
      : pipe(this.#claim(), [sink], options));
  }

  /** Writes each item to every sink, at the pace of the slowest. If one fails, all are aborted. */
  async pipeToAll(
    sinks: readonly WritableStream<T>[],
    options: Omit<PipeOptions, "preventCancel"> = {},
  ): Promise<void> {
    signalOf(options);
    if (!Array.isArray(sinks)) throw badType("sinks", "an array", sinks);
    checkWritables("A sink", sinks);
    await pipe(this.#claim(), sinks, options);
  }

  /** Calls `fn` for each item, and settles when every call has. */
  async forEach(fn: Callback<T, unknown>, options: ForEachOptions = {}): Promise<void> {
    const signal = signalOf(options);
    const { concurrency = 1 } = options;
    checkFunction("fn", fn);
    if (concurrency === 1) return collect.forEach(this.#claim(), fn, signal);
    return drain(this.#apply(fn, "filter", { concurrency, ordered: false }), signal);
  }

  /** Folds the items into one value. */
  async reduce<A>(fn: collect.Reducer<T, A>, initial: A, options: AbortOptions = {}): Promise<A> {
    const signal = signalOf(options);
    checkFunction("fn", fn);
    return collect.reduce(this.#claim(), fn, initial, signal);
  }

  /** All the items. */
  async toArray(options: AbortOptions = {}): Promise<T[]> {
    const signal = signalOf(options);
    return collect.toArray(this.#claim(), signal);
  }

  /** The first item, or `undefined` if there is none. The source is closed before this resolves. */
  async first(options: AbortOptions = {}): Promise<T | undefined> {
    const signal = signalOf(options);
    return collect.first(this.#claim(), signal);
  }

  /** All the chunks as one string, decoded as `decode()` does. */
  async text(options: collect.TextOptions = {}): Promise<string> {
    const signal = signalOf(options);
    const maxBytes = checkLimit("maxBytes", options.maxBytes ?? Infinity);
    const decoder = new Decoder(options);
    return collect.text(this.#claim(), decoder, maxBytes, signal);
  }

  /** All the chunks as one byte array. */
  async bytes(options: collect.BytesOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    const signal = signalOf(options);
    const maxBytes = checkLimit("maxBytes", options.maxBytes ?? Infinity);
    return collect.bytes(this.#claim(), maxBytes, signal);
  }

  /** All the chunks as one JSON value. `V` is taken on trust. Bad JSON is `ERR_PARSE`. */
  async json<V = unknown>(options: collect.TextOptions = {}): Promise<V> {
    return collect.parseJson(await this.text(options)) as V;
  }

  /** A `Response` whose body is this flow's text or bytes, read as the client takes them. */
  toResponse(init?: ResponseInit): Response {
    return new Response(flowOf(toBytes(this.#claim())), init);
  }

  /** Iterates over the items. Leaving the loop closes the source, unless `preventCancel` is set. */
  override values(options?: { preventCancel?: boolean }): FlowIterator<T> {
    if (options?.preventCancel) return super.values(options) as FlowIterator<T>;
    return iterate(this.#claim()) as FlowIterator<T>;
  }

  /** The same as `values()`. */
  override [Symbol.asyncIterator](options?: { preventCancel?: boolean }): FlowIterator<T> {
    return this.values(options);
  }

  /** Stops the flow if it has not ended, and waits until its source is released. */
  async [Symbol.asyncDispose](): Promise<void> {
    await (this.locked || this.#port.feed.stopped
      ? this.#port.feed.abort(undefined)
      : this.cancel());
  }

  #claim(): Feed<T> {
    return this.#port.claim(this);
  }

  #apply<R>(fn: Callback<T, unknown>, mode: Mode, options: MapOptions): Feed<R> {
    const signal = signalOf(options);
    const { concurrency = 1, ordered = true } = options;
    checkFunction("fn", fn);
    checkLimit("concurrency", concurrency, 1);
    checkBoolean("ordered", ordered);
    const input = this.#claim();
    if (concurrency === 1) return watched(mapInTurn(input, fn, mode), signal);
    return watched(mapConcurrently(input, fn, mode, concurrency, ordered), signal);
  }
}

// The DOM's types and Node's give a stream's iterator different names.
type FlowIterator<T> = ReturnType<ReadableStream<T>["values"]>;
