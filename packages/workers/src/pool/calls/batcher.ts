import { MOST_ITEMS } from "@headrace/core/internal";
import type { Called } from "../../worker/tasks/call-export.ts";
import { canClone } from "../../worker/tasks/pack-error.ts";
import { MOST_MESSAGE_BYTES, sizeOf } from "../../worker/tasks/size-of.ts";
import type { Outcome } from "../threads/spread.ts";
import { unpackError } from "../threads/unpack-error.ts";
import { copyForThread } from "./call-options.ts";
import type { Caller } from "./caller.ts";
import { Pace } from "./pace.ts";

export interface Batch {
  items: unknown[];
  bytes: number;
}

export function batchOf(items: unknown[]): Batch {
  let bytes = 0;
  for (const item of items) bytes += sizeOf(item);
  return { items, bytes };
}

/** Sends items to a caller's function, in batches sized by how long they take. */
export class Batcher {
  readonly #caller: Caller;
  readonly #pace = new Pace(1, MOST_ITEMS);

  constructor(caller: Caller) {
    this.#caller = caller;
  }

  isFull({ items, bytes }: Batch): boolean {
    return items.length >= this.#pace.size || bytes >= MOST_MESSAGE_BYTES;
  }

  join(batch: Batch, next: Batch): Batch {
    for (const item of next.items) batch.items.push(item);
    batch.bytes += next.bytes;
    return batch;
  }

  cut({ items, bytes }: Batch): [Batch, Batch?] {
    const head: Batch = { items: [], bytes: 0 };
    for (const item of items) {
      head.items.push(item);
      head.bytes += sizeOf(item);
      if (this.isFull(head)) break;
    }
    const left = items.slice(head.items.length);
    return left.length === 0 ? [head] : [head, { items: left, bytes: bytes - head.bytes }];
  }

  async run({ items }: Batch, stop: AbortSignal, limit: number): Promise<Outcome<Batch, unknown>> {
    let called: Called;
    try {
      const { milliseconds } = this.#pace;
      called = await this.#caller.call({ work: items, limit, milliseconds }, stop);
    } catch (error) {
      stop.throwIfAborted();
      // Trying each item first would double the cost of sending it, so a bad one is sought only now.
      const bad = items.findIndex((item) => !canClone(item));
      if (bad > 0)
        return { results: [], rest: [items.slice(0, bad), items.slice(bad)].map(batchOf) };
      if (bad === 0) copyForThread("An item", items[0]);
      throw error;
    }
    return this.outcomeOf(called, items.slice(called.count));
  }

  /** `left` holds the items that the thread did not get to. */
  outcomeOf({ results, count, elapsed, error }: Called, left: unknown[]): Outcome<Batch, unknown> {
    if (error) return { results, failure: { error: unpackError(error) } };
    if (count > 0) this.#pace.note(count, elapsed);
    return { results, rest: left.length > 0 ? [batchOf(left)] : [] };
  }
}
