import { after, Feed } from "@headrace/core/internal";
import { copyView } from "../../protocol/clone.ts";
import { runJobs } from "../threads/run-jobs.ts";
import { type Batch, Batcher, batchOf, MAX_BATCH_ITEMS } from "./batcher.ts";
import type { RemoteFunction } from "./remote-function.ts";

/** Implements `pool.map`: the results of a user's function for each item of a feed. */
export function mapFeed(input: Feed<unknown>, fn: RemoteFunction): Feed<unknown> {
  const batcher = new Batcher(fn);
  // A source may refill its buffer while the item waits for a thread.
  const keep = (item: unknown) => (ArrayBuffer.isView(item) ? copyView(item) : item);
  const batches = new Feed<Batch>(
    {
      pull: (want) =>
        after(input.pull(want, Math.min(want, MAX_BATCH_ITEMS)), (items) =>
          items ? [batchOf(items.map(keep))] : null,
        ),
    },
    [input],
  );
  return runJobs(batches, {
    ...jobOptions(fn),
    run: (batch, stop, maxResults) => batcher.run(batch, stop, maxResults),
    split: (batch) => batcher.split(batch),
    merge: batcher,
    maxResultsOf: ({ items }) => items.length,
  });
}

/**
 * The scheduling options of `pool.map` and `pool.mapLines`. Each thread runs one job at a time. The
 * window is larger than that, so that the other threads can work ahead of a slow job.
 */
export function jobOptions({ resources, settings }: RemoteFunction) {
  const { ordered, signal } = settings;
  return { concurrency: resources.size, window: 3 * resources.size, ordered, signal };
}
