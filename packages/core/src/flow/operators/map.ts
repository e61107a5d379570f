import { CallSignal } from "../../async/call-signal.ts";
import { ignore, settled } from "../../async/promises.ts";
import { TimeSlice } from "../../async/time-slice.ts";
import { is } from "../../checks/kinds.ts";
import { Cursor } from "../engine/cursor.ts";
import { Feed } from "../engine/feed.ts";
import { MAX_BATCH_WEIGHT, type Pulled, weigh } from "../engine/producer.ts";

/**
 * Called for each item, with its number from 0. It may be async. The signal aborts if the flow
 * fails or is stopped while the call runs.
 */
export type Callback<T, R> = (item: T, index: number, signal: AbortSignal) => R | PromiseLike<R>;

/** `map` passes on the callback's result. `filter` passes on the item if the result is truthy. */
export type MapMode = "map" | "filter";

/** `map` or `filter` with one call at a time. An async call starts only when a result is wanted. */
export function mapSequentially<T, R>(
  input: Feed<T>,
  fn: Callback<T, unknown>,
  mode: MapMode,
): Feed<R> {
  const cursor = new Cursor(input);
  const timeSlice = new TimeSlice();
  const callSignal = new CallSignal(fn);
  const filters = mode === "filter";
  let index = 0;
  let calling = false;
  // An async call that is left for the next pull, because earlier results went out first.
  let call: Promise<R[]> | undefined;

  function run(want: number, out: R[]): Pulled<R> {
    let weight = 0;
    while (!feed.stopped) {
      const item = cursor.next();
      let result: unknown;
      calling = true;
      try {
        result = fn(item, index++, callSignal.signal);
      } finally {
        calling = false;
      }
      if (is.thenable(result)) {
        call = finish(item, result);
        if (out.length === 0) return takeCall();
        // The results that are ready do not wait for this one.
        call.catch(ignore);
        break;
      }
      if (!filters) {
        out.push(result as R);
        weight += weigh(result);
      } else if (result) {
        out.push(item as unknown as R);
      }
      if (!cursor.ready || out.length >= want || weight >= MAX_BATCH_WEIGHT || timeSlice.due())
        break;
    }
    return out;
  }

  async function finish(item: T, pending: PromiseLike<unknown>): Promise<R[]> {
    calling = true;
    try {
      const result = await pending;
      if (!filters) return [result as R];
      return result ? [item as unknown as R] : [];
    } finally {
      calling = false;
      callSignal.renew();
    }
  }

  function takeCall(): Promise<R[]> {
    const taken = call!;
    call = undefined;
    return taken;
  }

  const feed: Feed<R> = new Feed<R>(
    {
      get owned() {
        return filters && input.owned;
      },
      get exhausted() {
        return !call && !cursor.ready && input.exhausted;
      },
      pull: (want, out) => (call ? takeCall() : cursor.advance(want, () => run(want, out))),
      // Only a running call is aborted. The result of a finished one may still depend on its signal,
      // as the body of a fetch does.
      interrupt: (reason) => calling && callSignal.abort(reason),
      release: () => call && settled(call),
    },
    [input],
  );
  return feed;
}
