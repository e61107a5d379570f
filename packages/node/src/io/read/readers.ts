// Tracks which files `read` has open, so that a write in place does not destroy its own source, as
// write(path, read(path), { atomic: false }) would. Such a reader is given the file's `OldContent`.
import type { AsyncLocalStorage } from "node:async_hooks";
import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { type Feed, ignore, relay } from "@headrace/core/internal";
import { asyncHooks } from "../../system/builtins.ts";
import { isSameFile } from "../paths/path.ts";
import type { OldContent } from "./old-content.ts";

/** A `read` that has its file open. */
export interface Reader {
  stats: Stats;
  /** The saved content that it reads instead, once a write in place has begun on its file. */
  old: OldContent | undefined;
}

const readers = new Set<Reader>();
/** The files that are being written in place from a source that may still open them. */
const guarded = new Set<OldContent>();
/**
 * While the code of such a source runs, this holds the old content of the files that it is being
 * written to. A `read` elsewhere in the program finds nothing here, and sees the new content.
 */
let withinSource: AsyncLocalStorage<OldContent[]> | undefined;

/** Registers a `read` that has opened its file. The caller must call `removeReader` later. */
export function addReader(stats: Stats): Reader {
  const old = withinSource
    ?.getStore()
    ?.find((one) => guarded.has(one) && isSameFile(one.stats, stats));
  const reader = { stats, old: old?.retain() };
  readers.add(reader);
  return reader;
}

export function removeReader(reader: Reader): void | Promise<void> {
  readers.delete(reader);
  return reader.old?.release();
}

/**
 * The open readers of a file. Unlike `readsFrom`, this finds one inside a caller's generator too.
 */
export function readersOf(stats: Stats): Reader[] {
  return [...readers].filter((reader) => isSameFile(stats, reader.stats));
}

/** Whether a chain is known to read this file, by any of its names, now or later. */
export async function readsFrom(feed: Feed<unknown>, stats: Stats): Promise<boolean> {
  for (const origin of new Set(feed.origins)) {
    const other = await stat(origin).catch(ignore);
    if (other && isSameFile(stats, other)) return true;
  }
  return false;
}

/**
 * Wraps the source of a write in place, so that any `read` of that file inside the source gets the
 * `old` content, however late that read begins. Call `stop` as soon as no such read can begin any
 * more: on Node 20, an active `AsyncLocalStorage` slows down every promise in the process.
 */
export function readingOld<T>(feed: Feed<T>, old: OldContent): { feed: Feed<T>; stop(): void } {
  withinSource ??= new (asyncHooks().AsyncLocalStorage)();
  const storage = withinSource;
  const files = [...(storage.getStore() ?? []), old];
  guarded.add(old);
  function stop(): void {
    if (guarded.delete(old) && guarded.size === 0) storage.disable();
  }
  const pull = (want: number) =>
    guarded.has(old) ? storage.run(files, () => feed.pull(want)) : feed.pull(want);
  return { feed: relay(feed, { pull, release: stop }), stop };
}
