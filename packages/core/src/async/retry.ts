import { check } from "../checks/check.ts";
import { kindOf } from "../checks/kinds.ts";
import { HeadraceError } from "../errors.ts";
import { onAbort } from "./abort.ts";
import { backoffDelay, FIRST_DELAY } from "./backoff.ts";
import { withLengthOf } from "./call-signal.ts";
import { delay as pause } from "./wait.ts";

/** Options of {@link retry}. */
export interface RetryOptions {
  /** How many attempts may follow the first. It may be `Infinity`. Default 3. */
  retries?: number | undefined;
  /**
   * The longest wait before the first retry, in milliseconds. It doubles for each further one, up
   * to 30 seconds, and each wait is between half and all of it. Default 250.
   */
  retryDelay?: number | undefined;
  /**
   * The milliseconds that one attempt may take. Its signal then aborts, it is awaited, and it counts
   * as `ERR_TIMEOUT`. Default: no limit.
   */
  timeout?: number | undefined;
  /** Whether an error is worth another attempt. It may be async. Default: every error is. */
  retryIf?: ((error: unknown) => unknown) | undefined;
  /** Called, and awaited, before each wait. `attempt` counts the retries from 1. */
  onRetry?: ((retry: { error: unknown; attempt: number; delay: number }) => unknown) | undefined;
}

/**
 * Wraps a callback so that a failed call is made again, after a growing wait. The last error passes
 * through untouched. If the call's last argument is a signal, as in `map` and `forEach`, an abort
 * ends the wait at once, and nothing is tried after it.
 *
 * @example
 * ```ts
 * import { from, retry } from "@headrace/core";
 *
 * let calls = 0;
 * async function flaky(name: string) {
 *   if (++calls < 3) throw new Error("Service unavailable");
 *   return name.toUpperCase();
 * }
 * console.log(await from(["ada"]).map(retry(flaky, { retryDelay: 10 })).toArray()); // => ["ADA"]
 * ```
 */
export function retry<A extends unknown[], R>(
  fn: (...args: A) => R,
  options: RetryOptions = {},
): (...args: A) => Promise<Awaited<R>> {
  check.function("fn", fn);
  check.supported("retry", options, ["retries"]);
  const { retries = 3, retryDelay = FIRST_DELAY, timeout = Infinity, retryIf, onRetry } = options;
  check.limit("retries", retries);
  check.duration("retryDelay", retryDelay);
  check.duration("timeout", check.positive("timeout", timeout));
  if (retryIf !== undefined) check.function("retryIf", retryIf);
  if (onRetry !== undefined) check.function("onRetry", onRetry);

  // The wrapper declares the signal parameter even if `fn` does not, since its waits use the signal.
  return withLengthOf(
    { length: Math.max(fn.length, 3) },
    async function (this: unknown, ...args: A): Promise<Awaited<R>> {
      for (let attempt = 1; ; attempt++) {
        const signal = signalIn(args);
        signal?.throwIfAborted();
        try {
          if (timeout === Infinity) return await fn.apply(this, args);
          return await withTimeout(timeout, signal, (own) => fn.apply(this, withSignal(args, own)));
        } catch (error) {
          signal?.throwIfAborted();
          if (attempt > retries || (retryIf && !(await retryIf(error)))) throw error;
          const delay = backoffDelay(attempt, retryDelay);
          await onRetry?.({ error, attempt, delay });
          await pause(delay, signal);
        }
      }
    },
  );

  /**
   * The arguments with `signal` in place of the caller's. A callback of the form
   * `(item, index, signal)` also gets it when it is called directly, without one.
   */
  function withSignal(args: A, signal: AbortSignal): A {
    const copy = [...args] as A;
    if (signalIn(args)) copy[args.length - 1] = signal;
    else if (fn.length === 3 && args.length < 3) copy[2] = signal;
    return copy;
  }
}

function signalIn(args: unknown[]): AbortSignal | undefined {
  const last = args.at(-1);
  return kindOf(last) === "AbortSignal" ? (last as AbortSignal) : undefined;
}

/** Runs one attempt with a signal that follows `outer`, and that also aborts after `timeout`. */
async function withTimeout<R>(
  timeout: number,
  outer: AbortSignal | undefined,
  attempt: (signal: AbortSignal) => R,
): Promise<Awaited<R>> {
  const controller = new AbortController();
  let timedOut: HeadraceError | undefined;
  const timer = setTimeout(() => {
    const message = `The call did not finish within ${timeout} ms. Raise timeout to give it longer.`;
    timedOut = new HeadraceError("ERR_TIMEOUT", message, { limit: timeout });
    controller.abort(timedOut);
  }, timeout);
  const stopListening = onAbort(outer, (reason) => controller.abort(reason));
  try {
    const result = await attempt(controller.signal);
    // A result that comes after the abort may be only a part of the answer.
    controller.signal.throwIfAborted();
    return result;
  } catch (error) {
    throw timedOut ?? error;
  } finally {
    clearTimeout(timer);
    stopListening();
  }
}
