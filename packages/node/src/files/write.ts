import type { FileHandle } from "node:fs/promises";
import type { Data } from "@headrace/core";
import {
  byteLength,
  type Feed,
  ignore,
  isArrayBuffer,
  isBlob,
  onAbort,
  toFeed,
} from "@headrace/core/internal";
import type { Position } from "../io/landing.ts";
import { asksInPlace, isInPlace, Output } from "../io/output.ts";
import { checkPath, type PathLike } from "../io/path.ts";
import { inSlot } from "../io/slots.ts";
import { findTarget } from "../io/target.ts";
import { inTurn } from "../io/turns.ts";
import {
  checkWriteOptions,
  refuseFsOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { type Source, safeSource } from "./safe-source.ts";

/**
 * Writes data to a file, which appears whole or not at all. When the promise resolves, the file is
 * closed and in place; when it rejects, the old one is untouched. Missing folders are created.
 *
 * Writes to one path take effect in call order, but a stream takes its turn only when it has ended.
 *
 * @example
 * ```ts
 * import { write } from "@headrace/node";
 *
 * const { bytes, hash } = await write("out/greeting.txt", ["Hello, ", "world"], { hash: "md5" });
 * console.log(bytes, hash); // => 12 bc6e6f16b8a077ef5fbc8d59d0b931b9
 * ```
 */
export async function write(
  path: PathLike,
  data: Data | PromiseLike<Data>,
  options: WriteOptions = {},
): Promise<Written> {
  const file = checkPath("path", path);
  const settings = checkWriteOptions(options);
  refuseFsOptions(options);
  return writeData(file, data, settings);
}

export interface Steps {
  /** `"held"` is for a caller that is in its turn for this path already. Default `"at commit"`. */
  turn?: "at commit" | "held" | undefined;
  /** Writes in place from here, and keeps the rest of the file. */
  position?: Position | undefined;
  /** The size of the data, where the feed does not know it. */
  size?: number | undefined;
  /** The data is known to come from no file, so writing in place cannot destroy it. */
  detached?: boolean | undefined;
  /** Runs when every byte is written and the file is still open. */
  beforeSeal?(handle: FileHandle): unknown;
  /** The last chance to call the commit off, by throwing. */
  beforeCommit?(): unknown;
}

/** Takes the place in line at once, unless it is an atomic write of a stream. */
export async function writeData(
  path: string,
  data: unknown,
  settings: WriteSettings,
  { position }: Pick<Steps, "position"> = {},
): Promise<Written> {
  // The caller may empty or refill an array while this write waits for its turn.
  const feed = toFeed(Array.isArray(data) ? data.slice() : data, "data");
  const inMemory = isInMemory(data);
  const size = inMemory && settings.onProgress ? sizeOf(data) : undefined;
  // The flow's signals also end a wait before its first item or after its last.
  const { signal, stopListening } = joinSignals(settings.signal, feed.signals);
  const joined = { ...settings, signal };
  try {
    if (!inMemory && position === undefined && settings.atomic) {
      return await writeFeed(path, feed, joined);
    }
    const steps = {
      turn: "held",
      position,
      size,
      detached: inMemory && !isBlob(data),
    } as const;
    const work = () => writeFeed(path, feed, joined, steps);
    return await inTurn(path, signal, inMemory ? () => inSlot(work, signal) : work);
  } catch (error) {
    await feed.abort(error);
    throw error;
  } finally {
    stopListening();
  }
}

/** `AbortSignal.any` would keep a record on a long-lived signal for each write. */
function joinSignals(own: AbortSignal | undefined, others: AbortSignal[]) {
  if (others.length === 0) return { signal: own, stopListening: ignore };
  const joined = new AbortController();
  const stops = [own, ...others].map((one) => onAbort(one, (reason) => joined.abort(reason)));
  function stopListening(): void {
    for (const stop of stops) stop();
  }
  return { signal: joined.signal, stopListening };
}

/** Whether all of it is there, so that writing it never waits on a caller's code. */
function isInMemory(data: unknown): boolean {
  const isChunk = (item: unknown) =>
    typeof item === "string" || ArrayBuffer.isView(item) || isArrayBuffer(item);
  return Array.isArray(data) ? data.every(isChunk) : isChunk(data) || isBlob(data);
}

function sizeOf(data: unknown): number {
  if (Array.isArray(data)) return data.reduce((sum: number, item) => sum + sizeOf(item), 0);
  if (typeof data === "string") return byteLength(data);
  return isBlob(data) ? data.size : (data as ArrayBufferView).byteLength;
}

/** Writes all of a feed, and closes it whatever happens. */
export async function writeFeed(
  path: string,
  feed: Feed<unknown>,
  settings: WriteSettings,
  steps: Steps = {},
): Promise<Written> {
  const { signal } = settings;
  const { position } = steps;
  const stopListening = onAbort(signal, (reason) => void feed.abort(reason));
  let source: Source = { feed, settings };
  let output: Output | undefined;
  try {
    const target = await findTarget(path, settings.exists, asksInPlace(settings, position));
    const inPlace = isInPlace(target, settings, position);
    if (inPlace) source = await safeSource(target, feed, settings, steps);
    const opened = await Output.open(path, source.settings, { position, target });
    output = opened;
    if (opened.meter) opened.meter.total = steps.size;
    await opened.pour(source.feed);
    await steps.beforeSeal?.(opened.handle);
    const commit = async () => {
      await opened.seal();
      await steps.beforeCommit?.();
      return opened.commit();
    };
    return await (steps.turn === "held" || inPlace ? commit() : inTurn(path, signal, commit));
  } catch (error) {
    const cause = signal?.aborted ? signal.reason : error;
    await Promise.all([source.feed.abort(cause), output?.abort(cause)]);
    throw cause;
  } finally {
    stopListening();
  }
}
