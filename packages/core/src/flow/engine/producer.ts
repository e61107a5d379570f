// The contract between a source or operator (a `Producer`) and the `Feed` that runs it, and the
// rules for how large a batch may grow.

import { is } from "../../checks/kinds.ts";

/**
 * A batch, or `null` at the end, or a promise of either where there is something to wait for.
 * A batch belongs to whoever receives it.
 */
export type Pulled<T> = T[] | null | Promise<T[] | null>;

/** What a feed knows about its items, beyond the items themselves. */
export interface Traits {
  /** Byte items are never refilled, so a consumer can keep them without a copy. */
  readonly owned?: boolean;
  /** Only the items' bytes matter, so a copy need not keep an item's class or fields. */
  readonly onlyBytes?: boolean;
  /** The size in bytes of all items together. It may be unknown until the first batch. */
  readonly size?: number | undefined;
  /** The file that the items come from, so that a writer can avoid destroying it. */
  readonly origin?: string;
  /**
   * The inputs' chunks pass through unseen by the user's code, so `borrow` reaches the inputs too.
   */
  readonly forwards?: boolean;
  /** No more items will come, and there is nothing to release. `false` is always safe. */
  readonly exhausted?: boolean;
  /** The signal given to the call that made this feed. It stops the whole chain. */
  readonly signal?: AbortSignal | undefined;
}

/** What a source or operator implements. A `Feed` calls it, and supplies the life cycle. */
export interface Producer<T> extends Traits {
  /**
   * Produces the next items. Calls never overlap, and none follows the end, an error or a stop.
   *
   * The consumer will take `want` more items at most. The feed buffers any beyond that.
   * An empty batch means "ask again". Items put in `out` are delivered even if the call goes on
   * to throw or to return `null`.
   */
  pull(want: number, out: T[]): Pulled<T>;
  /** For a source that can fail between pulls: calls back when it has, and has no item left. */
  watch?(onFailure: (error: unknown) => void): void;
  /**
   * Makes pending work settle soon. It is called once, if the feed is closed before its end.
   * `given` is the argument of `close`, and `reason` is usually the same. On early exit, `given` is
   * `undefined` and `reason` is an `AbortError`.
   */
  interrupt?(reason: unknown, given?: unknown): void;
  /**
   * Frees what the producer opened. Called exactly once, pulled or not, after the pending pull has
   * settled and the inputs are closed. `reason` is `undefined` at the end and on early exit.
   */
  release?(reason: unknown): unknown;
  /**
   * Called if the consumer fails after this producer was closed without an error, so that the items
   * which it gave may be lost. For example, `take` closes its source before its items are written.
   */
  onLateFailure?(): void;
  /**
   * Whether the pending pull is waiting on the user's source, which may never answer. If so,
   * `release` is called at once, and is awaited only if it or the pull settles in the grace period.
   */
  stalls?(): boolean;
}

/**
 * Empties a batch that has been handled. The promise that delivered it may keep it alive, and the
 * garbage collector would then spend time on moving its items.
 */
export function clearBatch(batch: unknown[]): void {
  // Emptying a short one costs more than it saves, unless its items are chunks of bytes.
  if (batch.length > 32 || ArrayBuffer.isView(batch[0])) batch.length = 0;
}

/** A batch is full when the weights of its items add up to this. */
export const MAX_BATCH_WEIGHT = 256 * 1024;
export const MAX_BATCH_ITEMS = 1024;
/** The least that an item weighs, which keeps a batch within `MAX_BATCH_ITEMS`. */
const ITEM_WEIGHT = MAX_BATCH_WEIGHT / MAX_BATCH_ITEMS;

/**
 * How much of a batch an item takes up. A byte array ends its batch, because the code that made it
 * may refill the same buffer for the next item.
 */
export function weigh(item: unknown): number {
  if (typeof item === "string") return Math.max(item.length, ITEM_WEIGHT);
  if (typeof item !== "object") return ITEM_WEIGHT;
  // The sources of `node:stream/iter` yield their bytes in arrays.
  const first = Array.isArray(item) ? item[0] : item;
  return ArrayBuffer.isView(first) || is.arrayBuffer(item) ? MAX_BATCH_WEIGHT : ITEM_WEIGHT;
}
