// The work behind `forEach`, `reduce`, `toArray`, `first`, `bytes`, `text` and `json`. The methods
// in flow-base.ts check the arguments, and call these with the flow's feed.

import { CallSignal } from "../../async/call-signal.ts";
import { is } from "../../checks/kinds.ts";
import { byteLength, joinBytes } from "../../encoding/chunk.ts";
import type { DecodeOptions, Decoder } from "../../encoding/decoder.ts";
import { HeadraceError, tooManyBytes } from "../../errors.ts";
import { type LargeIntegers, parseJson } from "../../json/parse.ts";
import type { Feed } from "../engine/feed.ts";
import { boundedChunks } from "../engine/transform.ts";
import type { Callback } from "../operators/map.ts";
import { toBytes } from "../operators/to-bytes.ts";
import { type AbortOptions, consume, each } from "./consume.ts";

/** Options of `bytes()`. */
export interface BytesOptions extends AbortOptions {
  /** More input than this is `ERR_LIMIT`. Default: no limit. */
  maxBytes?: number | undefined;
}

/** Options of `text()`. */
export interface TextOptions extends BytesOptions, DecodeOptions {}

/** Options of `json()`. */
export interface JsonOptions extends TextOptions {
  /**
   * What a whole number from 2⁵³ on becomes: a `bigint`, a string, an `ERR_PARSE`, or the nearest
   * number. Default `"round"`.
   */
  largeIntegers?: LargeIntegers | undefined;
}

/** Folds an item into the total. It may be async. */
export type Reducer<T, A> = (
  total: A,
  item: T,
  index: number,
  signal: AbortSignal,
) => A | PromiseLike<A>;

export function forEach<T>(
  feed: Feed<T>,
  fn: Callback<T, unknown>,
  signal?: AbortSignal,
): Promise<void> {
  const call: typeof fn = (item, index, stop) => fn(feed.keepItem(item), index, stop);
  return each(feed, signal, call, new CallSignal(fn));
}

export async function reduce<T, A>(
  feed: Feed<T>,
  fn: Reducer<T, A>,
  initial: A,
  signal?: AbortSignal,
): Promise<A> {
  let total = initial;
  const store = (value: A) => {
    total = value;
  };
  const fold: Callback<T, void> = (item, index, stop) => {
    const result = fn(total, feed.keepItem(item), index, stop);
    return is.thenable(result) ? result.then(store) : store(result);
  };
  // The signal is a reducer's fourth parameter, at index 3.
  await each(feed, signal, fold, new CallSignal(fn, 3));
  return total;
}

export async function toArray<T>(feed: Feed<T>, signal?: AbortSignal): Promise<T[]> {
  const items: T[] = [];
  await each(feed, signal, (item) => items.push(feed.keepItem(item)));
  return items;
}

export function first<T>(feed: Feed<T>, signal?: AbortSignal): Promise<T | undefined> {
  return consume(feed, signal, async () => {
    const batch = await feed.asPortion().pull(1);
    return batch ? feed.keepItem(batch[0]!) : undefined;
  });
}

export async function bytes(
  input: Feed<unknown>,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<Uint8Array<ArrayBuffer>> {
  const feed = toBytes(input);
  const parts: Uint8Array[] = [];
  let size = 0;
  await each(feed, signal, (chunk) => {
    size += chunk.length;
    if (size > maxBytes) throw tooManyBytes("The data", maxBytes);
    parts.push(feed.keep(chunk));
  });
  return joinBytes(parts);
}

export async function text(
  input: Feed<unknown>,
  decoder: Decoder,
  maxBytes: number,
  signal?: AbortSignal,
): Promise<string> {
  let whole = "";
  let size = 0;
  await each(boundedChunks(input).borrow(), signal, (chunk) => {
    if (maxBytes !== Infinity) size += byteLength(chunk);
    if (size > maxBytes) throw tooManyBytes("The text", maxBytes);
    whole = extend(whole, decoder.push(chunk));
    decoder.check();
  });
  return extend(whole, decoder.end());
}

/** Joins two strings. Going past the runtime's limit on a string's length is `ERR_LIMIT`. */
function extend(whole: string, more: string): string {
  try {
    return whole + more;
  } catch (cause) {
    const message =
      "The text is too long for one string. Read it in parts, with lines() or parseJsonArray().";
    throw new HeadraceError("ERR_LIMIT", message, { cause });
  }
}

export function json(whole: string, largeIntegers: LargeIntegers): unknown {
  try {
    return parseJson(whole, largeIntegers);
  } catch (cause) {
    if (cause instanceof HeadraceError) throw cause;
    throw new HeadraceError(
      "ERR_PARSE",
      `The text is not valid JSON (${(cause as Error).message}). For one value a line, use parseNdjson().`,
      { cause },
    );
  }
}
