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
  /** The items stand for their bytes and nothing more, whatever else they carry. */
  readonly onlyBytes?: boolean;
  /** The size in bytes of all items together. It may be unknown until the first batch. */
  readonly size?: number | undefined;
  /** The file that the items come from, so that a writer can avoid destroying it. */
  readonly origin?: string;
  /** The inputs' byte items pass through unseen by any caller, so a loan reaches past this feed. */
  readonly forwards?: boolean;
  /** No more items will come, and there is nothing to release. `false` is always safe. */
  readonly exhausted?: boolean;
  /** The signal given to the call that made this feed. It stops the whole chain. */
  readonly signal?: AbortSignal | undefined;
}

/** The part of a source or operator that is its own. `Feed` supplies the life cycle. */
export interface Producer<T> extends Traits {
  /**
   * Produces the next items. Calls never overlap, and none follows the end, an error or a stop.
   *
   * The consumer will take `want` more items at most. Any beyond that are held, not lost.
   * An empty batch means "ask again". Items put in `out` are delivered even if the call goes on
   * to throw or to return `null`.
   */
  pull(want: number, out: T[]): Pulled<T>;
  /** For a source that can fail between pulls: calls back when it has, and has no item left. */
  watch?(onFailure: (error: unknown) => void): void;
  /**
   * Makes pending work settle soon. Called once, unless the producer reached its end. On early
   * exit, `reason` is an `AbortError` of ours, and `given` is `undefined`.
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
   * Whether the pending pull is waiting on a caller's source, which may never answer. If so,
   * `release` is called at once, and is awaited only if it or the pull settles within the grace.
   */
  stalls?(): boolean;
}

/** Empties a spent batch. Settled promises keep it alive, and the collector would copy its items. */
export function discard(batch: unknown[]): void {
  // Emptying a short one costs more than it saves.
  if (batch.length > 32) batch.length = 0;
}

/** A batch is full when the weights of its items add up to this. */
export const FULL = 256 * 1024;
export const MOST_ITEMS = 1024;
const ITEM_WEIGHT = FULL / MOST_ITEMS;

/** Bytes fill a batch by themselves, because their maker may refill them for the next item. */
export function weigh(item: unknown): number {
  if (typeof item === "string") return Math.max(item.length, ITEM_WEIGHT);
  // The sources of `node:stream/iter` yield their bytes in arrays.
  const first = Array.isArray(item) ? item[0] : item;
  return ArrayBuffer.isView(first) || is.arrayBuffer(item) ? FULL : ITEM_WEIGHT;
}
