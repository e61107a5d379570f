import { Notifier } from "../async/notifier.ts";
import { is } from "../checks/kinds.ts";
import { Cursor } from "../flow/engine/cursor.ts";
import { Feed } from "../flow/engine/feed.ts";
import { MAX_BATCH_WEIGHT, type Pulled, weigh } from "../flow/engine/producer.ts";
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

interface MergedSource<T> {
  readonly input: Feed<T>;
  readonly cursor: Cursor<T>;
}

function mergeFeeds<T>(inputs: Feed<T>[]): Feed<T> {
  const notifier = new Notifier();
  // Each source is in one of three states: drained, being read, or ready with items. A drained one
  // is read only at the next pull, because it may refill the bytes that the consumer is using until
  // then.
  const drained = inputs.map((input): MergedSource<T> => ({ input, cursor: new Cursor(input) }));
  const ready: MergedSource<T>[] = [];
  let pendingReads = 0;
  /** The source of the latest item. */
  let latest: Feed<T> | undefined;
  let failure: { error: unknown } | undefined;

  function pull(want: number, out: T[]): Pulled<T> {
    while (drained.length > 0 && !failure) read(drained.shift()!, want);
    if (ready.length > 0) return takeTurns(want, out);
    if (failure) throw failure.error;
    return pendingReads > 0 && !feed.stopped ? notifier.wait(out) : null;
  }

  function takeTurns(want: number, out: T[]): T[] {
    let weight = 0;
    do {
      const source = ready.shift()!;
      const item = source.cursor.next();
      out.push(item);
      weight += weigh(item);
      latest = source.input;
      (source.cursor.ready ? ready : drained).push(source);
      // A batch grows only while every source is ready. Otherwise an item that arrives a moment
      // later would have to wait until a slow consumer had worked through the whole batch.
    } while (
      pendingReads === 0 &&
      drained.length === 0 &&
      out.length < want &&
      weight < MAX_BATCH_WEIGHT
    );
    return out;
  }

  function read(source: MergedSource<T>, want: number): void {
    // The result is the callback's empty batch once an item is ready, or null at the source's end.
    const pulled = source.cursor.advance<never>(want, () => []);
    if (!is.promise(pulled)) return void ready.push(source);
    pendingReads++;
    const arrived = (more: unknown) => {
      pendingReads--;
      if (more) ready.push(source);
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
      // A byte item always ends its batch, so only the source of the last item can have put bytes
      // in it.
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
