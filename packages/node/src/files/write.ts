import type { Data } from "@headrace/core";
import {
  byteLength,
  type Feed,
  ignore,
  is,
  kindOf,
  onAbort,
  preferBytes,
  toFeed,
} from "@headrace/core/internal";
import type { Descriptor } from "../io/handles/descriptor.ts";
import { descriptorLimit } from "../io/handles/descriptor-limit.ts";
import { isSequential } from "../io/handles/pipes.ts";
import { joinSignals } from "../io/join-signals.ts";
import { inTurn } from "../io/locks/turns.ts";
import { checkPath, type PathLike, watchWorkingFolder } from "../io/paths/path.ts";
import { findTarget } from "../io/paths/target.ts";
import { readAhead } from "../io/read/read-ahead.ts";
import { isInPlace, type Output, openDestination } from "../io/write/output.ts";
import { saveFeed } from "../io/write/save-feed.ts";
import {
  checkWriteCall,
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
  const settings = checkWriteCall("write", options);
  return writeData(file, data, settings);
}

export interface WriteFeedOptions extends SourceTraits {
  /**
   * Writes to one path take turns (see io/locks/turns.ts). By default a write takes its turn for
   * the commit alone. `"held"` is for a caller that has the turn already.
   */
  turn?: "held" | undefined;
  /**
   * Tells whether data that was given as a promise has resolved to data in memory by now. A caller
   * passes this when it holds no permit from `descriptorLimit`, as for any stream or promise. The
   * write then takes a permit itself if all the data turns out to be in memory: because this
   * returns `true`, or because the source is small and quick.
   */
  hasArrived?: (() => boolean) | undefined;
  /** Called when the file is open, before any byte is written. */
  onOpen?(output: Output): void;
  /** Runs when every byte is written and the file is still open. */
  beforeSeal?(handle: Descriptor): unknown;
  /** The last chance to call the commit off, by throwing. */
  beforeCommit?(): unknown;
}

/**
 * `write`, after its arguments are checked. It joins the queue for the path at once, which keeps
 * call order. Only an atomic write of a stream joins later, so that a slow source holds nobody up.
 */
export async function writeData(
  path: string,
  data: unknown,
  settings: WriteSettings,
  { position }: Pick<WriteFeedOptions, "position"> = {},
): Promise<Written> {
  // The caller may empty or refill an array while this write waits for its turn.
  const feed = toFeed(Array.isArray(data) ? data.slice() : data, "data");
  const inMemory = isInMemory(data);
  const needsSize = settings.onProgress || settings.maxBytes < Infinity;
  const size = inMemory && needsSize ? sizeOf(data) : undefined;
  const hasArrived = inMemory ? undefined : arrivalOf(data);
  // In write(path, read(from, { signal })), that signal must also end the wait for the turn.
  const { signals } = feed;
  const { signal, stopListening } =
    signals.length > 0
      ? joinSignals([settings.signal, ...signals])
      : { signal: settings.signal, stopListening: ignore };
  const joined = { ...settings, signal };
  try {
    if (!inMemory && position === undefined && settings.atomic) {
      return await writeFeed(path, feed, joined, { hasArrived });
    }
    const options = {
      turn: "held",
      position,
      size,
      hasArrived,
      detached: inMemory && !is.blob(data),
      isBlob: inMemory && is.blob(data),
    } as const;
    const work = () => writeFeed(path, feed, joined, options);
    return await inTurn(path, signal, inMemory ? () => descriptorLimit.run(work, signal) : work);
  } catch (error) {
    await feed.abort(error);
    throw error;
  } finally {
    stopListening();
  }
}

/** Whether all of the data is there, so that writing it never waits on a caller's code. */
function isInMemory(data: unknown): boolean {
  const isChunk = (item: unknown) =>
    typeof item === "string" || ArrayBuffer.isView(item) || is.arrayBuffer(item);
  return Array.isArray(data) ? data.every(isChunk) : isChunk(data) || is.blob(data);
}

/**
 * Returns a function that tells whether `data`, a promise, has resolved to data in memory by now.
 */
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

/**
 * Writes all of a feed to `path`, and closes the feed whatever happens. This decides when the file
 * may be opened and committed. The writing itself is `saveFeed`.
 */
export async function writeFeed(
  path: string,
  feed: Feed<unknown>,
  settings: WriteSettings,
  options: WriteFeedOptions = {},
): Promise<Written> {
  const { signal } = settings;
  const { position, size, hasArrived } = options;
  const stopListening = onAbort(signal, (reason) => void feed.abort(reason));
  preferBytes(feed);
  let source: Source = { feed, settings, whole: false };
  try {
    // The last argument says whether the file will be written in place.
    const lookUp = () =>
      findTarget(path, settings.exists, position !== undefined || !settings.atomic);
    const wasFolderRenamed = hasArrived && watchWorkingFolder(path);
    let target = await lookUp();
    if (isInPlace(target, settings, position)) {
      source = await safeSource(target, feed, settings, options);
    } else if (hasArrived) {
      source = { ...(await readAhead(feed.borrow(), settings.maxBytes)), settings };
    }
    const save = async (turn = options.turn) => {
      if (wasFolderRenamed?.()) target = await lookUp();
      return saveFeed(source.feed, source.settings, {
        path,
        size,
        open: () => openDestination(target, source.settings, { position, old: source.old }),
        onOpen: options.onOpen,
        finish: (output) => commitInTurn(output, { ...options, turn }, signal),
      });
    };
    // A write to a pipe may wait for a reader for ever. Without `hasArrived`, the caller may hold a
    // permit all that time, so the limit is raised by one meanwhile to let other writes through.
    if (isSequential(target.stats) && !hasArrived)
      return await descriptorLimit.withExtraPermit(save);
    const needsPermit = hasArrived && !isSequential(target.stats) && (source.whole || hasArrived());
    if (!needsPermit) return await save();
    // The turn comes before the permit, since the write ahead in the queue may need a permit too.
    const limited = () => descriptorLimit.run(() => save("held"), signal);
    return await (options.turn === "held" ? limited() : inTurn(path, signal, limited));
  } catch (error) {
    const cause = signal?.aborted ? signal.reason : error;
    await source.feed.abort(cause);
    throw cause;
  } finally {
    stopListening();
    if (source.old) await source.old.release();
  }
}

/**
 * Seals and commits the output. An atomic write that does not hold its turn yet waits for it here.
 */
async function commitInTurn(
  output: Output,
  { turn, beforeSeal, beforeCommit }: WriteFeedOptions,
  signal: AbortSignal | undefined,
): Promise<Written> {
  const { path, handle, inPlace } = output.destination;
  await beforeSeal?.(handle);
  async function commit(): Promise<Written> {
    await output.seal();
    await beforeCommit?.();
    return output.commit();
  }
  return turn === "held" || inPlace ? commit() : inTurn(path, signal, commit);
}
