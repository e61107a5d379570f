import { Notifier } from "../async/notifier.ts";
import { is } from "../checks/kinds.ts";
import { Cursor } from "../flow/engine/cursor.ts";
import { Feed } from "../flow/engine/feed.ts";
import { FULL, type Pulled, weigh } from "../flow/engine/producer.ts";
import { type Flow, flowOf, type ItemOf } from "../flow/flow.ts";
import type { Input } from "../flow/from.ts";
import { toFeeds } from "../flow/sources/to-feed.ts";

/**
 * The items of all sources, as they arrive. Sources that have items ready take turns. If one
 * fails, the others are cancelled.
 *
 * @example
 * ```ts
 * import { merge } from "@headrace/core";
 *
 * console.log((await merge([1, 2, 3], ["a", "b"]).toArray()).join()); // => 1,a,2,b,3
 * ```
 */
export function merge<S extends Input[]>(...sources: S): Flow<ItemOf<Awaited<S[number]>>> {
  return flowOf(mergeFeeds(toFeeds(sources, "Source")));
}

interface Lane<T> {
  readonly input: Feed<T>;
  readonly cursor: Cursor<T>;
}

function mergeFeeds<T>(inputs: Feed<T>[]): Feed<T> {
  const notifier = new Notifier();
  // A lane that has run dry is read at the next pull, since its last bytes are in use until then.
  const dry = inputs.map((input): Lane<T> => ({ input, cursor: new Cursor(input) }));
  const ready: Lane<T>[] = [];
  let reading = 0;
  let latest: Feed<T> | undefined;
  let failure: { error: unknown } | undefined;

  function pull(want: number, out: T[]): Pulled<T> {
    while (dry.length > 0 && !failure) read(dry.shift()!, want);
    if (ready.length > 0) return takeTurns(want, out);
    if (failure) throw failure.error;
    return reading > 0 && !feed.stopped ? notifier.wait(out) : null;
  }

  function takeTurns(want: number, out: T[]): T[] {
    let weight = 0;
    do {
      const lane = ready.shift()!;
      const item = lane.cursor.next();
      out.push(item);
      weight += weigh(item);
      latest = lane.input;
      (lane.cursor.ready ? ready : dry).push(lane);
      // While a source is away, a batch would keep its next item waiting behind a slow consumer.
    } while (reading === 0 && dry.length === 0 && out.length < want && weight < FULL);
    return out;
  }

  function read(lane: Lane<T>, want: number): void {
    const pulled = lane.cursor.advance<never>(want, () => []);
    if (!is.promise(pulled)) return void ready.push(lane);
    reading++;
    const arrived = (more: unknown) => {
      reading--;
      if (more) ready.push(lane);
      notifier.notify();
    };
    pulled.then(arrived, (error: unknown) => {
      failure ??= { error };
      arrived(false);
    });
  }

  const feed: Feed<T> = new Feed<T>(
    {
      forwards: true,
      // Bytes end their batch, so only the latest source can have put any in it.
      get owned() {
        return latest?.owned;
      },
      pull,
      interrupt: notifier.notify,
    },
    inputs,
  );
  return feed;
}
