// The `onError` option of `map`, `filter` and `forEach`. It works by wrapping the callback, so a
// flow without that option runs none of this code.
import { withLengthOf } from "../../async/call-signal.ts";
import { check } from "../../checks/check.ts";
import { is } from "../../checks/kinds.ts";
import type { Callback } from "./map.ts";

/** Gets what a callback threw, with the item and its index. It may be async. */
export type ErrorHandler<T> = (error: unknown, item: T, index: number) => unknown;

/**
 * `fn`, except that a failed call goes to `onError`, and gives `substitute` once that has settled.
 * Without an `onError`, it is `fn` itself.
 */
export function withErrorHandler<T>(
  fn: Callback<T, unknown>,
  onError: ErrorHandler<T> | undefined,
  substitute?: unknown,
): Callback<T, unknown> {
  if (onError === undefined) return fn;
  check.function("onError", onError);

  function handle(error: unknown, item: T, index: number, signal: AbortSignal): unknown {
    // A call that fails after its signal has aborted was cut short, so its item is not a bad one.
    if (signal.aborted) throw error;
    const handled = onError!(error, item, index);
    return is.thenable(handled) ? Promise.resolve(handled).then(() => substitute) : substitute;
  }

  return withLengthOf(fn, (item: T, index: number, signal: AbortSignal) => {
    let result: unknown;
    try {
      result = fn(item, index, signal);
    } catch (error) {
      return handle(error, item, index, signal);
    }
    if (!is.thenable(result)) return result;
    return Promise.resolve(result).catch((error) => handle(error, item, index, signal));
  });
}
