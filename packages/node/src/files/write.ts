import type { Data } from "@headrace/core";
import {
  after,
  byteLength,
  type Feed,
  ignore,
  is,
  kindOf,
  onAbort,
  toFeed,
} from "@headrace/core/internal";
import type { Descriptor } from "../io/descriptor.ts";
import { descriptorLimit } from "../io/descriptor-limit.ts";
import { asksInPlace, isInPlace, Output } from "../io/output.ts";
import { checkPath, type PathLike, watchWorkingFolder } from "../io/path.ts";
import { isSequential } from "../io/pipes.ts";
import { readAhead } from "../io/read-ahead.ts";
import { findTarget, type Target } from "../io/target.ts";
import { inTurn } from "../io/turns.ts";
import {
  checkWriteOptions,
  refuseOtherOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { type Source, type SourceTraits, safeSource } from "./safe-source.ts";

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
  refuseOtherOptions("write", options);
  return writeData(file, data, settings);
}

export interface Steps extends SourceTraits {
  /** `"held"` is for a caller that is in its turn for this path already. Default `"at commit"`. */
  turn?: "at commit" | "held" | undefined;
  /**
   * For a caller that holds no slot, because its data may keep it waiting. The write then queues
   * for one if the data turns out to be in memory: by this test, or by being small and quick.
   */
  hasArrived?(): boolean;
  /** Runs when every byte is written and the file is still open. */
  beforeSeal?(handle: Descriptor): unknown;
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
  const needsSize = settings.onProgress || settings.maxBytes < Infinity;
  const size = inMemory && needsSize ? sizeOf(data) : undefined;
  const hasArrived = inMemory ? undefined : arrivalOf(data);
  // The flow's signals also end a wait before its first item or after its last.
  const { signal, stopListening } = joinSignals(settings.signal, feed.signals);
  const joined = { ...settings, signal };
  try {
    if (!inMemory && position === undefined && settings.atomic) {
      return await writeFeed(path, feed, joined, { hasArrived });
    }
    const steps = {
      turn: "held",
      position,
      size,
      hasArrived,
      detached: inMemory && !is.blob(data),
      isBlob: inMemory && is.blob(data),
    } as const;
    const work = () => writeFeed(path, feed, joined, steps);
    return await inTurn(path, signal, inMemory ? () => descriptorLimit.run(work, signal) : work);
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
    typeof item === "string" || ArrayBuffer.isView(item) || is.arrayBuffer(item);
  return Array.isArray(data) ? data.every(isChunk) : isChunk(data) || is.blob(data);
}

/** Returns the way to ask whether a promise has brought data that is all there. */
function arrivalOf(data: unknown): () => boolean {
  let hasArrived = false;
  // Other thenables, such as query builders, start their work anew each time that they are asked.
  if (kindOf(data) === "Promise") {
    (data as Promise<unknown>).then((value) => {
      hasArrived = isInMemory(value);
    }, ignore);
  }
  return () => hasArrived;
}

function sizeOf(data: unknown): number {
  if (Array.isArray(data)) return data.reduce((sum: number, item) => sum + sizeOf(item), 0);
  if (typeof data === "string") return byteLength(data);
  return is.blob(data) ? data.size : (data as ArrayBufferView).byteLength;
}

/** Writes all of a feed, and closes it whatever happens. */
export async function writeFeed(
  path: string,
  feed: Feed<unknown>,
  settings: WriteSettings,
  steps: Steps = {},
): Promise<Written> {
  const { signal } = settings;
  const { position, hasArrived } = steps;
  const stopListening = onAbort(signal, (reason) => void feed.abort(reason));
  let source: Source = { feed, settings, whole: false };
  try {
    const look = () => findTarget(path, settings.exists, asksInPlace(settings, position));
    const wasRenamed = hasArrived && watchWorkingFolder(path);
    const target = await look();
    if (isInPlace(target, settings, position)) {
      source = await safeSource(target, feed, settings, steps);
    } else if (hasArrived) {
      source = { ...(await readAhead(feed.borrow(), settings.maxBytes)), settings };
    }
    const save = (turn = steps.turn) =>
      after(wasRenamed?.() ? look() : target, (now) => saveSource(now, source, { ...steps, turn }));
    // A pipe's reader may never come, and no other write must wait for it.
    if (isSequential(target.stats))
      return await (hasArrived ? save() : descriptorLimit.withExtraPermit(async () => save()));
    if (!hasArrived || !(source.whole || hasArrived())) return await save();
    // The turn comes first, since the write ahead in line may itself be waiting for a slot.
    const queued = () => descriptorLimit.run(async () => save("held"), signal);
    return await (steps.turn === "held" ? queued() : inTurn(path, signal, queued));
  } catch (error) {
    const cause = signal?.aborted ? signal.reason : error;
    await source.feed.abort(cause);
    throw cause;
  } finally {
    stopListening();
    if (source.old) await source.old.release();
  }
}

async function saveSource(target: Target, source: Source, steps: Steps): Promise<Written> {
  const { feed, settings, old } = source;
  const { signal } = settings;
  const output = await Output.open(target.path, settings, {
    position: steps.position,
    target,
    old,
  });
  try {
    if (output.meter) output.meter.total = steps.size;
    await output.pour(feed);
    await steps.beforeSeal?.(output.handle);
    const commit = async () => {
      await output.seal();
      await steps.beforeCommit?.();
      return output.commit();
    };
    const needsTurn = steps.turn !== "held" && !output.inPlace;
    return await (needsTurn ? inTurn(target.path, signal, commit) : commit());
  } catch (error) {
    await output.abort(signal?.aborted ? signal.reason : error);
    throw error;
  }
}
