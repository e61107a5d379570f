import { withSignal } from "./engine/relay.ts";
import { sequence } from "./engine/sequence.ts";
import { type Flow, flowOf, type ItemOf } from "./flow.ts";
import { type AbortOptions, signalOnly } from "./sinks/consume.ts";
import { type Binary, type Source, toFeed, toFeeds } from "./sources/to-feed.ts";

/** A source, data, or a promise of either. */
export type Input = Source<unknown> | Binary | PromiseLike<Source<unknown> | Binary>;

/**
 * A flow of a source's items. A string or a byte array is one chunk, and a `Response` that is not
 * ok is `ERR_HTTP_STATUS`. On early exit the source is cancelled; a Node readable is destroyed.
 *
 * @example
 * ```ts
 * import { from } from "@headrace/core";
 *
 * console.log(await from(new Blob(["hello"])).text()); // => hello
 * ```
 */
export function from<S extends Input>(source: S, options?: AbortOptions): Flow<ItemOf<Awaited<S>>>;
/** The same, with the type of the items named. */
export function from<T>(
  source: Source<T> | PromiseLike<Source<T>>,
  options?: AbortOptions,
): Flow<T>;
export function from(source: Input, options: AbortOptions = {}): Flow<unknown> {
  const signal = signalOnly("from", options);
  return flowOf(withSignal(toFeed(source), signal));
}

/**
 * The items of each part in order. A part is opened when its turn comes, and cancelled if the flow
 * stops before that.
 *
 * @example
 * ```ts
 * import { concat } from "@headrace/core";
 *
 * console.log(await concat("[", ["1,", "2"], "]").text()); // => [1,2]
 * ```
 */
export function concat<P extends Input[]>(...parts: P): Flow<ItemOf<Awaited<P[number]>>> {
  return flowOf(sequence(toFeeds(parts, "Part").map((feed) => ({ feed }))));
}
