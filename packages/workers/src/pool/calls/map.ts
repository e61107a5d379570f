import { after, Feed, MOST_ITEMS } from "@headrace/core/internal";
import { copyView } from "../../worker/tasks/copy-value.ts";
import { spread } from "../threads/spread.ts";
import { type Batch, Batcher, batchOf } from "./batcher.ts";
import type { Caller } from "./caller.ts";

/** The results of a caller's function for each item of a feed. */
export function mapFeed(input: Feed<unknown>, caller: Caller): Feed<unknown> {
  const batcher = new Batcher(caller);
  const keep = (item: unknown) => (ArrayBuffer.isView(item) ? copyView(item) : item);
  const batches = new Feed<Batch>(
    {
      pull: (want) =>
        after(input.pull(want, Math.min(want, MOST_ITEMS)), (items) =>
          items ? [batchOf(items.map(keep))] : null,
        ),
    },
    [input],
  );
  return spread(batches, {
    ...sharing(caller),
    run: (batch, stop, limit) => batcher.run(batch, stop, limit),
    cut: (batch) => batcher.cut(batch),
    gather: batcher,
    count: ({ items }) => items.length,
  });
}

/** How a flow's jobs share the threads. Finished ones may wait, so that a slow one idles nobody. */
export function sharing({ crew, settings }: Caller) {
  const { ordered, signal } = settings;
  return { parallel: crew.size, width: 3 * crew.size, ordered, signal };
}
