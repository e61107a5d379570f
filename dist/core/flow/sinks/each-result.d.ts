// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
// @ts-types="../operators/map.d.ts"
import type { Callback } from "../operators/map.js";
// @ts-types="../operators/on-error.d.ts"
import { type ErrorHandler } from "../operators/on-error.js";
export interface EachResultSettings<T> {
    concurrency: number;
    /** The index that the callbacks get for the feed's first item. */
    firstIndex: number;
    /** The result of an item that this has handled is `undefined`. */
    onError: ErrorHandler<T> | undefined;
    /** It must also abort whenever a signal of the feed does. */
    signal: AbortSignal;
}
/**
 * Calls `fn` for each item, and `onResults` with what the calls give. No more than twice `concurrency`
 * items are started past the last one that `onResults` has had. A promise that it returns holds back
 * further calls, and it must not keep the array.
 *
 * A call whose signal has aborted gives no result, even if it resolves. It may have returned early,
 * as in `if (signal.aborted) return`, and then its item is not done.
 */
export declare function eachResult<T>(feed: Feed<T>, callback: Callback<T, unknown>, { concurrency, firstIndex, onError, signal }: EachResultSettings<T>, onResults: (results: unknown[]) => void | Promise<void>): Promise<void>;
