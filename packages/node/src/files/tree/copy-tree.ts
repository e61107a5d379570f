import type { Stats } from "node:fs";
import { chmod, mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { from as flowFrom } from "@headrace/core";
import { check, Meter, settled } from "@headrace/core/internal";
import { unlessUnsupported } from "../../io/commit/commit.ts";
import { placeLink } from "../../io/commit/place-link.ts";
import { syncFolder, withParents } from "../../io/paths/folders.ts";
import { checkPath, type PathLike } from "../../io/paths/path.ts";
import { reportTo } from "../../io/write/shared-progress.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { codeOf, withPath } from "../../system/system-error.ts";
import { copyFile, refuseCpOptions } from "../copy.ts";
import { type CopyItem, listItems } from "./list-items.ts";
import type { GlobOptions } from "./path-filter.ts";

/**
 * Options of {@link copyTree}. `onProgress` is for the whole tree, and the others for each file.
 */
export interface CopyTreeOptions
  extends GlobOptions,
    Omit<WriteOptions, "atomic" | "integrity" | "mode" | "maxBytes"> {}

const OWNER_RIGHTS = 0o700;
const SUPPORTED = ["glob", "ignore", "exists", "durable", "hash", "onProgress", "signal"] as const;

/**
 * Copies what a folder holds into another, with permissions, symbolic links and empty folders.
 * Each file appears whole or not at all. Resolves with the files, in the order of {@link walk}.
 *
 * @example
 * ```ts
 * import { copyTree, write } from "@headrace/node";
 *
 * await write("site/css/main.css", "body {}");
 * const [first] = await copyTree("site", "release", { ignore: "drafts" });
 * console.log(first?.path); // => release/css/main.css
 * ```
 */
export async function copyTree(
  from: PathLike,
  to: PathLike,
  options: CopyTreeOptions = {},
): Promise<Written[]> {
  const settings = checkWriteOptions(options);
  check.supported("copyTree", options, SUPPORTED);
  refuseCpOptions("copyTree", options);
  const { exists, onProgress, signal } = settings;
  const [source, destination] = [checkPath("from", from), checkPath("to", to)];
  const items = await listItems(source, destination, { ...options, exists, signal });
  const total = items.reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);
  const meter = onProgress && new Meter(onProgress, { total });
  meter?.start();
  // Folders must be writable while they are filled, so their final modes are set afterwards.
  const modes = new Map<string, number>();
  let files: Written[];
  try {
    for (const item of items.filter(({ stats }) => stats.isDirectory())) {
      signal?.throwIfAborted();
      const mode = await (item.existing
        ? makeWritable(item, item.existing)
        : makeFolder(item, settings));
      if (mode !== undefined) modes.set(item.real, mode);
    }
    files = await copyContents(items, settings, meter);
  } catch (error) {
    await settled(setModes(modes));
    throw error;
  }
  await setModes(modes);
  if (settings.durable) await syncFolders(items, modes);
  meter?.finish();
  return files;
}

/** Makes a folder that its owner can fill, and returns the mode to give it once it is full. */
async function makeFolder(
  { to, real, stats }: CopyItem,
  { durable }: WriteSettings,
): Promise<number | undefined> {
  try {
    await withParents(real, durable, () => mkdir(real, (stats.mode & 0o777) | OWNER_RIGHTS));
    return stats.mode;
  } catch (error) {
    // Another copy into the same place got there first.
    if (codeOf(error) === "EEXIST") return undefined;
    throw withPath(error, to);
  }
}

/**
 * Makes an existing destination folder writable for its owner, and returns the mode to restore.
 * This is for a folder that an earlier copy left read-only because its source is read-only. If the
 * source has the rights that the folder lacks, they were removed on purpose, and nothing is
 * changed.
 */
async function makeWritable(
  { real, stats }: CopyItem,
  existing: Stats,
): Promise<number | undefined> {
  const missingRights = OWNER_RIGHTS & ~existing.mode;
  if (missingRights === 0 || (stats.mode & missingRights) !== 0) return undefined;
  // Only the folder's owner may do this. A failure is ignored: if it matters, a write will fail.
  const changing = chmod(real, (existing.mode & 0o7777) | OWNER_RIGHTS);
  return changing.then(() => existing.mode).catch(() => undefined);
}

async function copyContents(items: CopyItem[], settings: WriteSettings, meter: Meter | undefined) {
  const files = items.filter(({ stats }) => stats.isFile());
  const written = new Array<Written>(files.length);
  await flowFrom(files).forEach(
    async ({ from, to }, index, signal) => {
      const onProgress = meter && reportTo(meter);
      written[index] = await copyFile(from, to, { ...settings, signal, onProgress });
    },
    { concurrency: 8, signal: settings.signal },
  );
  for (const { to, real, existing, linkBytes } of items) {
    if (linkBytes === undefined) continue;
    settings.signal?.throwIfAborted();
    const target = { path: to, real, stats: existing, special: false };
    await placeLink(linkBytes, target, settings);
  }
  return written;
}

/** Each file's write has synced its own folder. This syncs the new folders, links and modes. */
async function syncFolders(items: CopyItem[], modes: Map<string, number>): Promise<void> {
  const others = items.filter(({ stats }) => !stats.isFile());
  const folders = new Set([...others.map(({ real }) => dirname(real)), ...modes.keys()]);
  for (const folder of folders) await syncFolder(folder);
}

async function setModes(modes: Map<string, number>): Promise<void> {
  // Inner folders come first, since a parent's final mode may forbid access to them.
  for (const [folder, mode] of [...modes].reverse()) {
    await chmod(folder, mode & 0o7777).catch(unlessUnsupported);
  }
}
