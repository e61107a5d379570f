import { type Feed, relay } from "@headrace/core/internal";
import { checkSize } from "../io/block-writer.ts";
import type { Position } from "../io/landing.ts";
import { fileFeed } from "../io/read-loop.ts";
import { isBeingRead, readsFrom } from "../io/readers.ts";
import type { Target } from "../io/target.ts";
import type { WriteSettings } from "../io/write-options.ts";
import { spoolFeed } from "./spool.ts";

export interface Source {
  feed: Feed<unknown>;
  settings: WriteSettings;
}

/**
 * Writing in place cannot be undone. So before the target is touched, the source shows that it
 * works, and data that is yet to be verified or that comes from the target goes to a temp file.
 */
export async function safeSource(
  { path, stats }: Target,
  input: Feed<unknown>,
  settings: WriteSettings,
  { position, detached }: { position?: Position | undefined; detached?: boolean | undefined },
): Promise<Source> {
  const feed = await primed(input.borrow());
  const { integrity, pool, maxBytes, signal } = settings;
  checkSize(feed.size ?? 0, maxBytes, path);
  // An append harms no reader, since each stops at the size that it found.
  const endangered =
    !detached &&
    stats?.isFile() &&
    ((position !== "end" && isBeingRead(stats)) || (await readsFrom(feed, stats)));
  if (!integrity && !endangered) return { feed, settings };
  const checks = { exists: "replace", atomic: true, integrity, pool, maxBytes, signal } as const;
  const staged = await spoolFeed(feed, checks, { name: path });
  return {
    feed: relay(fileFeed(staged.path), { release: staged.dispose }),
    settings: { ...settings, integrity: undefined },
  };
}

/** The same items, of which the first have arrived. */
async function primed<T>(feed: Feed<T>): Promise<Feed<T>> {
  const ahead = [await feed.pull()];
  return relay(feed, { pull: (want) => (ahead.length > 0 ? ahead.pop()! : feed.pull(want)) });
}
