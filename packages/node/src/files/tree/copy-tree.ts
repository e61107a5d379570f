import type { Stats } from "node:fs";
import { chmod, mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { from as flowFrom } from "@headrace/core";
import { check, Meter, settled } from "@headrace/core/internal";
import { unlessUnsupported } from "../../io/commit.ts";
import { syncFolder, withParents } from "../../io/folders.ts";
import { checkPath, type PathLike } from "../../io/path.ts";
import { placeLink } from "../../io/place-link.ts";
import { reportTo } from "../../io/shared-progress.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { codeOf, naming } from "../../system/system-error.ts";
import { copyFile, refuseCpOptions } from "../copy.ts";
import type { GlobOptions } from "./path-filter.ts";
import { planCopy, type Step } from "./plan.ts";

/** Options of {@link copyTree}. `onProgress` is for the whole tree, and the others for each file. */
export interface CopyTreeOptions
  extends GlobOptions,
    Omit<WriteOptions, "atomic" | "integrity" | "mode" | "maxBytes"> {}

const OWNER = 0o700;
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
  const steps = await planCopy(checkPath("from", from), checkPath("to", to), {
    ...options,
    exists,
    signal,
  });
  const total = steps.reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);
  const meter = onProgress && new Meter(onProgress, { total });
  meter?.start();
  const modes = new Map<string, number>();
  let files: Written[];
  try {
    for (const step of steps.filter(({ stats }) => stats.isDirectory())) {
      signal?.throwIfAborted();
      const mode = await (step.found ? openUp(step, step.found) : makeFolder(step, settings));
      if (mode !== undefined) modes.set(step.real, mode);
    }
    files = await copyContents(steps, settings, meter);
  } catch (error) {
    await settled(setModes(modes));
    throw error;
  }
  await setModes(modes);
  if (settings.durable) await syncFolders(steps, modes);
  meter?.finish();
  return files;
}

/** Returns the mode that it is to have in the end. Until it is full, it stays open to its owner. */
async function makeFolder(
  { to, real, stats }: Step,
  { durable }: WriteSettings,
): Promise<number | undefined> {
  try {
    await withParents(real, durable, () => mkdir(real, (stats.mode & 0o777) | OWNER));
    return stats.mode;
  } catch (error) {
    // Another copy into the same place got there first.
    if (codeOf(error) === "EEXIST") return undefined;
    throw naming(error, to);
  }
}

/**
 * The same for a folder that is as read-only as its source, as an earlier copy leaves it. One that
 * is read-only where its source is not was made so on purpose.
 */
async function openUp({ real, stats }: Step, found: Stats): Promise<number | undefined> {
  const barred = OWNER & ~found.mode;
  if (barred === 0 || (stats.mode & barred) !== 0) return undefined;
  // Only its owner can do this. Anyone else gets the error of the write, if there is one.
  return chmod(real, (found.mode & 0o7777) | OWNER).then(
    () => found.mode,
    () => undefined,
  );
}

async function copyContents(steps: Step[], settings: WriteSettings, meter: Meter | undefined) {
  const files = steps.filter(({ stats }) => stats.isFile());
  const written = new Array<Written>(files.length);
  await flowFrom(files).forEach(
    async ({ from, to }, index, signal) => {
      const onProgress = meter && reportTo(meter);
      written[index] = await copyFile(from, to, { ...settings, signal, onProgress });
    },
    { concurrency: 8, signal: settings.signal },
  );
  for (const { to, real, found, text } of steps) {
    if (text === undefined) continue;
    settings.signal?.throwIfAborted();
    const target = { path: to, real, stats: found, special: false };
    await placeLink(text, target, settings);
  }
  return written;
}

/** Each file has synced its own name. This is for the names of folders and links, and for modes. */
async function syncFolders(steps: Step[], modes: Map<string, number>): Promise<void> {
  const others = steps.filter(({ stats }) => !stats.isFile());
  const folders = new Set([...others.map(({ real }) => dirname(real)), ...modes.keys()]);
  for (const folder of folders) await syncFolder(folder);
}

async function setModes(modes: Map<string, number>): Promise<void> {
  // From the inside out, since a mode may bar the way in.
  for (const [folder, mode] of [...modes].reverse()) {
    await chmod(folder, mode & 0o7777).catch(unlessUnsupported);
  }
}
