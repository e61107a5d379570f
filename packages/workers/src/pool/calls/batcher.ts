import { canClone } from "../../protocol/clone.ts";
import { deserializeError } from "../../protocol/errors.ts";
import { MAX_MESSAGE_BYTES, sizeOf } from "../../protocol/size-of.ts";
import type { CallResult } from "../../worker/user/call-export.ts";
import type { JobResult } from "../threads/run-jobs.ts";
import { BatchSizer } from "./batch-sizer.ts";
import { copyForThread } from "./call-options.ts";
import type { RemoteFunction } from "./remote-function.ts";

export const MAX_BATCH_ITEMS = 1024;

/** Items that go to a thread in one message, and their estimated size. */
export interface Batch {
  items: unknown[];
  bytes: number;
}

type BatchResult = JobResult<Batch, unknown>;

export function batchOf(items: unknown[]): Batch {
  let bytes = 0;
  for (const item of items) bytes += sizeOf(item);
  return { items, bytes };
}

/** Joins, splits and runs the batches of one flow for `runJobs`, sized by how long they take. */
export class Batcher {
  readonly #fn: RemoteFunction;
  readonly #sizer = new BatchSizer(1, MAX_BATCH_ITEMS);

  constructor(fn: RemoteFunction) {
    this.#fn = fn;
  }

  isFull({ items, bytes }: Batch): boolean {
    return items.length >= this.#sizer.size || bytes >= MAX_MESSAGE_BYTES;
  }

  /** Appends `next` to `batch`, in place. */
  join(batch: Batch, next: Batch): Batch {
    for (const item of next.items) batch.items.push(item);
    batch.bytes += next.bytes;
    return batch;
  }

  /** Splits off one full batch from the front. The second batch is what is left, if anything is. */
  split({ items, bytes }: Batch): [Batch, Batch?] {
    const head: Batch = { items: [], bytes: 0 };
    for (const item of items) {
      head.items.push(item);
      head.bytes += sizeOf(item);
      if (this.isFull(head)) break;
    }
    const tail = { items: items.slice(head.items.length), bytes: bytes - head.bytes };
    return tail.items.length === 0 ? [head] : [head, tail];
  }

  async run({ items }: Batch, stop: AbortSignal, maxResults: number): Promise<BatchResult> {
    let result: CallResult;
    try {
      const { milliseconds } = this.#sizer;
      result = await this.#fn.callBatch({ work: items, maxResults, milliseconds }, stop);
    } catch (error) {
      stop.throwIfAborted();
      // An item that cannot be cloned fails its whole batch. Checking each item first would double
      // the cost of sending, so the bad item is looked for only now. The batch is handed back in
      // two parts, so that the items before the bad one still give their results.
      const bad = items.findIndex((item) => !canClone(item));
      if (bad > 0)
        return { results: [], remaining: [items.slice(0, bad), items.slice(bad)].map(batchOf) };
      // This throws the error that says what is wrong with the item.
      if (bad === 0) copyForThread("An item", items[0]);
      throw error;
    }
    return this.toJobResult(result, items.slice(result.count));
  }

  /**
   * Turns a thread's answer into a result for `runJobs`, and records its timing for the next
   * batch's size. `remaining` holds the items that the thread did not get to.
   */
  toJobResult({ results, count, elapsed, error }: CallResult, remaining: unknown[]): BatchResult {
    if (error) return { results, failure: { error: deserializeError(error) } };
    if (count > 0) this.#sizer.record(count, elapsed);
    return { results, remaining: remaining.length > 0 ? [batchOf(remaining)] : [] };
  }
}
