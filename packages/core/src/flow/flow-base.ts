import { asyncDispose } from "../async/dispose.ts";
import { ignore } from "../async/promises.ts";
import { badType, check } from "../checks/check.ts";
import { Decoder } from "../encoding/decoder.ts";
import { checkLargeIntegers } from "../json/parse.ts";
import { adapters, claim, type StreamAdapter } from "./engine/stream-adapter.ts";
import { mapConcurrently } from "./operators/concurrent-map.ts";
import type { Callback } from "./operators/map.ts";
import { withErrorHandler } from "./operators/on-error.ts";
import * as collect from "./sinks/collect.ts";
import { type AbortOptions, each, signalOnly } from "./sinks/consume.ts";
import { iterate } from "./sinks/iterate.ts";
import { checkWritables, type PipeOptions, pipe, pipeOptions } from "./sinks/pipe.ts";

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

const TEXT_OPTIONS = ["signal", "maxBytes", "encoding", "fallbackEncoding"] as const;

// The DOM's types and Node's give a stream's iterator different names, and the DOM's have none
// without the library `dom.asynciterable`.
type FlowIterator<T> =
  ReadableStream<T> extends { values(): infer I } ? I : AsyncIterableIterator<T>;

/**
 * The methods of `Flow` that consume it, such as `forEach`, `text` and `pipeTo`. Each of their
 * promises settles only when the whole chain is released. The operators are in `Flow` itself.
 */
export abstract class FlowBase<T> extends ReadableStream<T> {
  readonly #adapter: StreamAdapter<T>;

  // This block overrides `getReader`. A method declaration would have to repeat its overloads,
  // which the DOM's types and Node's spell differently.
  static {
    function getReader(this: FlowBase<unknown>, options?: never) {
      return this.#adapter.getReader(this, options);
    }
    const method = { value: getReader, writable: true, configurable: true };
    Object.defineProperty(FlowBase.prototype, "getReader", method);
  }

  protected constructor(adapter: StreamAdapter<T>) {
    // With a high-water mark of 0, the stream pulls nothing until a reader asks.
    super(adapter, { highWaterMark: 0 });
    this.#adapter = adapter;
    adapters.set(this, adapter);
  }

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
  async forEach(fn: Callback<T, unknown>, options: ForEachOptions<T> = {}): Promise<void> {
    const signal = check.signal(options);
    check.supported("forEach", options, ["signal", "onError"]);
    const { concurrency = 1, onError } = options;
    const call = withErrorHandler(check.function("fn", fn), onError);
    check.limit("concurrency", concurrency, 1);
    if (concurrency === 1) return collect.forEach(claim(this), call, signal);
    // The "filter" mode is used because it neither keeps nor copies what `fn` returns.
    const calls = mapConcurrently(claim(this), call, {
      mode: "filter",
      concurrency,
      ordered: false,
    });
    return each(calls, signal, ignore);
  }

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
  async reduce<A>(
    fn: collect.Reducer<T, A>,
    ...rest: [initial: A, options?: AbortOptions]
  ): Promise<A> {
    const [initial, options = {}] = rest;
    const signal = signalOnly("reduce", options);
    check.function("fn", fn);
    // `undefined` is a valid initial value, so this asks whether the argument was passed at all.
    if (!(0 in rest)) throw new TypeError("initial is missing. Pass the value to start from.");
    return collect.reduce(claim(this), fn, initial, signal);
  }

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
  async toArray(options: AbortOptions = {}): Promise<T[]> {
    const signal = signalOnly("toArray", options);
    return collect.toArray(claim(this), signal);
  }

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
  async first(options: AbortOptions = {}): Promise<T | undefined> {
    const signal = signalOnly("first", options);
    return collect.first(claim(this), signal);
  }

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
  async text(options: collect.TextOptions = {}): Promise<string> {
    const signal = check.signal(options);
    check.supported("text", options, TEXT_OPTIONS);
    const maxBytes = check.limit("maxBytes", options.maxBytes ?? Infinity);
    const decoder = new Decoder(options);
    return collect.text(claim(this), decoder, maxBytes, signal);
  }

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
  async bytes(options: collect.BytesOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    const signal = check.signal(options);
    check.supported("bytes", options, ["signal", "maxBytes"]);
    const maxBytes = check.limit("maxBytes", options.maxBytes ?? Infinity);
    return collect.bytes(claim(this), maxBytes, signal);
  }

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
  async json<V = unknown>(options: collect.JsonOptions = {}): Promise<V> {
    check.supported("json", options, TEXT_OPTIONS);
    const largeIntegers = checkLargeIntegers(options.largeIntegers ?? "round");
    return collect.json(await this.text(options), largeIntegers) as V;
  }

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
  override async pipeTo(sink: WritableStream<T>, options?: PipeOptions): Promise<void> {
    const checked = pipeOptions("pipeTo", options);
    checkWritables("sink", [sink]);
    await pipe(checked.preventCancel ? this.#adapter.lend(this) : claim(this), [sink], checked);
  }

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
  async pipeToAll(
    sinks: readonly WritableStream<T>[],
    options: Omit<PipeOptions, "preventCancel"> = {},
  ): Promise<void> {
    const checked = pipeOptions("pipeToAll", options);
    if (checked.preventCancel) throw new TypeError("preventCancel is not an option of pipeToAll.");
    if (!Array.isArray(sinks)) throw badType("sinks", "an array", sinks);
    checkWritables("A sink", sinks);
    await pipe(claim(this), sinks, checked);
  }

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
  override values(options?: { preventCancel?: boolean | undefined }): FlowIterator<T> {
    if (options) check.supported("values", options, []);
    this.#adapter.checkReadable(this);
    if (options?.preventCancel) return super.values({ preventCancel: true }) as FlowIterator<T>;
    return iterate(claim(this)) as FlowIterator<T>;
  }

  /** The same as `values()`, for `for await`. */
  override [Symbol.asyncIterator](options?: { preventCancel?: boolean }): FlowIterator<T> {
    return this.values(options);
  }

  /** The standard's `tee`, which buffers without limit for the slower branch. See `broadcast`. */
  override tee(): [ReadableStream<T>, ReadableStream<T>] {
    this.#adapter.checkReadable(this);
    return super.tee();
  }

  /** For `await using`: stops the flow if it has not ended, and waits until it is released. */
  async [asyncDispose](): Promise<void> {
    const { feed, consumed } = this.#adapter;
    // `cancel` rejects on a stream that is locked or has failed, so there the feed is closed
    // directly.
    await (this.locked || consumed || feed.stopped ? feed.abort(undefined) : this.cancel());
  }
}
