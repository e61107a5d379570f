// @ts-types="../flow/flow.d.ts"
import { type Flow, type ItemOf } from "../flow/flow.js";
// @ts-types="../flow/from.d.ts"
import type { Input } from "../flow/from.js";
// @ts-types="../flow/sinks/consume.d.ts"
import { type AbortOptions } from "../flow/sinks/consume.js";
/** Options of `broadcast`. */
export interface BroadcastOptions extends AbortOptions {
    /**
     * Keeps the source open when the last subscriber leaves, for later subscribers, until `close()`.
     * Default `false`: the source is cancelled.
     */
    keepOpen?: boolean | undefined;
}
/** One source, shared among subscribers. */
export interface Broadcast<T> extends AsyncDisposable {
    /** A flow of the items from now on. Read it or cancel it: until then, it holds up the others. */
    subscribe(): Flow<T>;
    /** Cancels the source. If that had not ended, subscribers fail with `ERR_INCOMPLETE`. */
    close(): Promise<void>;
}
/**
 * Shares a source among subscribers, at the pace of the slowest: none gets more than one item
 * ahead of another. Each gets its own copy of a byte chunk; other items are passed as they are.
 *
 * @example
 * ```ts
 * import { broadcast } from "@headrace/core";
 *
 * const numbers = broadcast([1, 2, 3]);
 * const [all, sum] = await Promise.all([
 *   numbers.subscribe().toArray(),
 *   numbers.subscribe().reduce((total, n) => total + n, 0),
 * ]);
 * console.log(all.join(), sum); // => 1,2,3 6
 * ```
 */
export declare function broadcast<S extends Input>(source: S, options?: BroadcastOptions): Broadcast<ItemOf<Awaited<S>>>;
