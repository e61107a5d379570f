import { isThenable } from "../kinds.ts";
import { CallSignal } from "./call-signal.ts";
import { Clock } from "./clock.ts";
import { Cursor } from "./cursor.ts";
import { Feed } from "./feed.ts";
import type { Callback } from "./map.ts";
import { after, FULL, type Pulled, weigh } from "./producer.ts";
import { toFeed } from "./sources/to-feed.ts";
import { ignore } from "./wait.ts";

/** The items of each source that `fn` returns. A source ends before the next call starts. */
export function flatMap<T, R>(input: Feed<T>, fn: Callback<T, unknown>): Feed<R> {
  const cursor = new Cursor(input);
  const clock = new Clock();
  const calls = new CallSignal(fn);
  let index = 0;
  let open: Feed<R> | undefined;
  let call: Promise<R[]> | undefined;
  let unwanted: Promise<void> | undefined;

  function run(want: number, out: R[]): Pulled<R> {
    let weight = 0;
    while (!feed.stopped) {
      const result = fn(cursor.next(), index++, calls.signal);
      if (isThenable(result)) {
        call = Promise.resolve(result).then(enter);
        // Ready items go out first; the next pull or the release picks the call up.
        call.catch(ignore);
        break;
      }
      // Short arrays are the common case, and need no feed of their own.
      if (!Array.isArray(result) || result.some(isThenable)) {
        enter(result);
        break;
      }
      for (const item of result) {
        out.push(item);
        weight += weigh(item);
      }
      if (!cursor.ready || out.length >= want || weight >= FULL || clock.due()) break;
    }
    return out;
  }

  function enter(source: unknown): R[] {
    open = feed.adopt(toFeed<R>(source, "The result of a flatMap callback"));
    if (feed.stopped) unwanted = open.abort(feed.reason);
    return [];
  }

  function pull(want: number, out: R[]): Pulled<R> {
    if (call) {
      return call.finally(() => {
        call = undefined;
      });
    }
    const inner = open;
    if (inner === undefined) return cursor.advance(want, () => run(want, out));
    return after(inner.pull(want), (batch) => {
      if (batch) return batch;
      feed.disown(inner);
      open = undefined;
      calls.renew();
      return out;
    });
  }

  const feed: Feed<R> = new Feed<R>(
    {
      pull,
      interrupt: (reason) => calls.abort(reason),
      async release() {
        await Promise.allSettled([call]);
        await unwanted;
      },
    },
    [input],
  );
  return feed;
}
