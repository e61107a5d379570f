import { onAbort } from "../../async/abort.ts";
import type { CallSignal } from "../../async/call-signal.ts";
import { nextTurn, TimeSlice } from "../../async/time-slice.ts";
import { check } from "../../checks/check.ts";
import { is } from "../../checks/kinds.ts";
import type { Feed } from "../engine/feed.ts";
import { clearBatch } from "../engine/producer.ts";
import type { Callback } from "../operators/map.ts";

/** The option that lets the caller abort a call. */
export interface AbortOptions {
  /** Stops the call, which releases what it opened and rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Returns the signal in `options`, and refuses the other common options, such as `maxBytes`. */
export function signalOnly(call: string, options: AbortOptions): AbortSignal | undefined {
  const signal = check.signal(options);
  check.supported(call, options, ["signal"]);
  return signal;
}

/**
 * Every sink runs inside this. It runs `work`, closes the feed whatever happens, and rejects with
 * the first cause of failure. The signal that `work` gets also follows signals upstream.
 */
export async function consume<R>(
  feed: Feed<unknown>,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<R>,
): Promise<R> {
  const controller = new AbortController();
  // The reason is kept here and not read back from the signal, because a sink may fail with
  // `undefined`, which a signal would turn into an `AbortError`.
  let stopped: { reason: unknown } | undefined;
  const stop = (reason: unknown) => {
    stopped ??= { reason };
    controller.abort(reason);
    void feed.abort(reason);
  };
  const stopListening = onAbort(signal, stop);
  const unsubscribe = feed.subscribeToAbort(stop);
  try {
    controller.signal.throwIfAborted();
    const result = await work(controller.signal);
    await feed.close();
    controller.signal.throwIfAborted();
    return result;
  } catch (error) {
    // After an abort, whatever was thrown is only its consequence.
    const cause = stopped ? stopped.reason : error;
    await feed.abort(cause);
    throw cause;
  } finally {
    stopListening();
    unsubscribe();
  }
}

/**
 * Calls `fn` for each item in turn, and waits only where `fn` returns a promise. The signal that
 * `fn` gets comes from `callSignal` if that is given. Otherwise one signal serves the whole run.
 * `onResult` hears of each call that finished before the feed was stopped, and is awaited.
 */
export function each<T>(
  feed: Feed<T>,
  signal: AbortSignal | undefined,
  fn: Callback<T, unknown>,
  callSignal?: CallSignal,
  onResult?: (result: unknown) => void | Promise<void>,
): Promise<void> {
  return consume(feed, signal, async (stop) => {
    if (callSignal) onAbort(stop, (reason) => callSignal.abort(reason));
    const timeSlice = new TimeSlice();
    let index = 0;
    for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
      for (let i = 0; i < batch.length && !feed.stopped; i++) {
        let result = fn(batch[i]!, index++, callSignal ? callSignal.signal : stop);
        if (is.thenable(result)) {
          result = await result;
          callSignal?.renew();
        }
        if (onResult && !feed.stopped) {
          const waiting = onResult(result);
          if (waiting) await waiting;
        }
        if (timeSlice.due()) await nextTurn();
      }
      clearBatch(batch);
    }
  });
}
