// A write in place destroys the old content, which its own source may still need, as in
// write(path, read(path).pipeThrough(gzip()), { atomic: false }). This file prevents that.
import { type Feed, relay } from "@headrace/core/internal";
import type { Target } from "../io/paths/target.ts";
import { OldContent } from "../io/read/old-content.ts";
import { type ReadAhead, readAhead } from "../io/read/read-ahead.ts";
import { fileFeed } from "../io/read/read-loop.ts";
import { readersOf, readingOld, readsFrom } from "../io/read/readers.ts";
import { checkSize } from "../io/write/block-writer.ts";
import type { Position } from "../io/write/in-place.ts";
import type { WriteSettings } from "../io/write-options.ts";
import { mayUseTempFolder } from "../system/runtime.ts";
import { spoolFeed } from "./spool.ts";

/** What is known about a write's data. */
export interface SourceTraits {
  /** Where in the file the data goes. If given, the write is in place and keeps the other bytes. */
  position?: Position | undefined;
  /** The size of the data, where the feed does not know it. */
  size?: number | undefined;
  /** The data is known to come from no file, so writing in place cannot destroy it. */
  detached?: boolean | undefined;
  /** The data is a Blob, which may be a view of a file without saying so. */
  isBlob?: boolean | undefined;
}

/** The data to write, and the settings to write it with. */
export interface Source extends ReadAhead {
  settings: WriteSettings;
  /** Where the writer must save what it overwrites. It is released when the write is over. */
  old?: OldContent | undefined;
}

/**
 * Makes a source safe to write in place. Data that is yet to be verified, or that is known to come
 * from the target, goes to a temp file first. A source that may still open the target, as a
 * generator or a `flatMap` can at any time, is made to read a saved copy of the old content.
 */
export async function safeSource(
  target: Target,
  input: Feed<unknown>,
  settings: WriteSettings,
  traits: SourceTraits,
): Promise<Source> {
  const { path, stats } = target;
  const { position = 0, detached } = traits;
  const { integrity, maxBytes } = settings;
  const mayDestroy = !detached && stats?.isFile() && position !== "end" && position < stats.size;
  const old = mayDestroy ? new OldContent(target, stats!, position) : undefined;
  // Until `guard.stop()`, any `read` of the target that the source starts gets the old content.
  const guard = old && readingOld(input, old);
  try {
    const { feed, whole } = detached
      ? { feed: input, whole: true }
      : await readAhead((guard?.feed ?? input).borrow(), maxBytes);
    checkSize(traits.size ?? feed.size ?? 0, maxBytes, path);
    if (integrity || (!whole && (await comesFromTarget(feed, target, traits)))) {
      return await spooled(feed, path, settings);
    }
    // A source that knows its size has opened all that it will read.
    const mayOpenTarget = !whole && feed.size === undefined;
    if (old && mayOpenTarget) return { feed, whole, settings, old };
    guard?.stop();
    return { feed, whole, settings };
  } catch (error) {
    guard?.stop();
    throw error;
  }
}

/** Whether the data is, or may be, read from the very file that it is to be written to. */
async function comesFromTarget(
  feed: Feed<unknown>,
  { stats }: Target,
  { position, isBlob }: SourceTraits,
): Promise<boolean> {
  if (!stats?.isFile()) return false;
  if (await readsFrom(feed, stats)) return true;
  // An append harms no reader, since each stops at the size that it found.
  if (position === "end") return false;
  // A Blob does not tell which file it views, so any that could fit in the target is suspect.
  if (isBlob) return (feed.size ?? 0) <= stats.size && mayUseTempFolder();
  return readersOf(stats).length > 0;
}

/**
 * Reads all of the feed into a temp file, checks `integrity` there, and gives that file as the
 * source.
 */
async function spooled(feed: Feed<unknown>, name: string, settings: WriteSettings) {
  const { integrity, pool, maxBytes, signal } = settings;
  const checks = { exists: "replace", atomic: true, integrity, pool, maxBytes, signal } as const;
  const staged = await spoolFeed(feed, checks, { name });
  return {
    feed: relay(fileFeed(staged.path), { release: staged.dispose }),
    whole: false,
    settings: { ...settings, integrity: undefined },
  };
}
