// The loop of a resumable job. Unlike `forEach`, it tells its caller of each finished call in the
// input's order, so that the caller can count the items that are done without a gap.
import { CallSignal, withLengthOf } from "../../async/call-signal.ts";
import { is } from "../../checks/kinds.ts";
import type { Feed } from "../engine/feed.ts";
import { mapConcurrently } from "../operators/concurrent-map.ts";
import type { Callback } from "../operators/map.ts";
import { type ErrorHandler, withErrorHandler } from "../operators/on-error.ts";
import { consume, each } from "./consume.ts";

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
export function eachResult<T>(
  feed: Feed<T>,
  callback: Callback<T, unknown>,
  { concurrency, firstIndex, onError, signal }: EachResultSettings<T>,
  onResults: (results: unknown[]) => void | Promise<void>,
): Promise<void> {
  const fn = withErrorHandler(callback, onError);
  if (concurrency === 1) {
    const call: typeof fn = (item, index, stop) =>
      fn(feed.keepItem(item), firstIndex + index, stop);
    const one: unknown[] = [undefined];
    return each(feed, signal, call, new CallSignal(fn), (result) => {
      one[0] = result;
      return onResults(one);
    });
  }
  // When one call fails, the others' signals abort. A callback that has no parameter for its signal
  // is given the job's instead, so that the calls before the failed one still count.
  const call: typeof fn =
    fn.length < 3
      ? (item, index) => fn(item, firstIndex + index, signal)
      : (item, index, stop) => unlessCutShort(fn(item, firstIndex + index, stop), stop);
  const settings = { mode: "map", concurrency, ordered: true } as const;
  const results = mapConcurrently(feed, withLengthOf(fn, call), settings);
  return consume(results, signal, async () => {
    for (let batch = await results.pull(); batch; batch = await results.pull()) {
      // The whole batch is handled even after an abort, since these calls had finished before it.
      const waiting = onResults(batch);
      if (waiting) await waiting;
    }
  });
}

function unlessCutShort(result: unknown, signal: AbortSignal): unknown {
  if (!is.thenable(result)) return result;
  return Promise.resolve(result).then((value) => {
    signal.throwIfAborted();
    return value;
  });
}
