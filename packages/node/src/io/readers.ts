// Which files are being read, so that writing in place does not destroy its own source.
import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { type Feed, ignore } from "@headrace/core/internal";
import { isSameFile } from "./path.ts";

const beingRead = new Set<Stats>();

/** Returns the way to say that the reading is over. */
export function noteReader(stats: Stats): () => void {
  beingRead.add(stats);
  return () => void beingRead.delete(stats);
}

/** This also finds a reader that is hidden from view in a caller's generator. */
export function isBeingRead(stats: Stats): boolean {
  return [...beingRead].some((other) => isSameFile(stats, other));
}

/** Whether a chain is known to read this file, by any of its names, now or later. */
export async function readsFrom(feed: Feed<unknown>, stats: Stats): Promise<boolean> {
  for (const origin of new Set(feed.origins)) {
    const other = await stat(origin).catch(ignore);
    if (other && isSameFile(stats, other)) return true;
  }
  return false;
}

export { isSameFile };
