// Which files are being read, so that writing in place does not destroy its own source.
import type { AsyncLocalStorage } from "node:async_hooks";
import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { type Feed, ignore, relay } from "@headrace/core/internal";
import { asyncHooks } from "../system/builtins.ts";
import type { OldContent } from "./old-content.ts";
import { isSameFile } from "./path.ts";

/** A `read` that has its file open. */
export interface Reader {
  stats: Stats;
  /** What it reads through, if a write in place would take the file away from under it. */
  old: OldContent | undefined;
}

const readers = new Set<Reader>();
/** The files whose writes are waiting on a source that may yet open them. */
const guarded = new Set<OldContent>();
/** Tells the code of such a source from the rest of the program, which is to see the file grow. */
let withinSource: AsyncLocalStorage<OldContent[]> | undefined;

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

/** This also finds a reader that is hidden from view in a caller's generator. */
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
 * The same items, from a chain in which any `read` of the file gets its old content, however late
 * it begins. Call `stop` as soon as none can begin: until then, Node 20 tracks every promise.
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
