import { chmod, mkdir, readlink } from "node:fs/promises";
import { dirname } from "node:path";
import { from as flowFrom, type Progress } from "@headrace/core";
import { Meter, refuseOptions, settled } from "@headrace/core/internal";
import { syncFolder, withParents } from "../io/folders.ts";
import { checkPath, type PathLike } from "../io/path.ts";
import { codeOf, naming, systemError, tolerate } from "../io/system-error.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../io/write-options.ts";
import { copyFile, refuseCpOptions } from "./copy.ts";
import type { GlobOptions } from "./path-filter.ts";
import { placeLink } from "./tree/place-link.ts";
import { planCopy, type Step } from "./tree/plan.ts";

/** Options of {@link copyTree}. `onProgress` is for the whole tree, and the others for each file. */
export interface CopyTreeOptions
  extends GlobOptions,
    Omit<WriteOptions, "atomic" | "integrity" | "mode" | "maxBytes"> {}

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
  refuseOptions("copyTree", options, ["atomic", "integrity", "mode", "maxBytes"]);
  refuseCpOptions("copyTree", options);
  const { onProgress, signal } = settings;
  const steps = await planCopy(checkPath("from", from), checkPath("to", to), {
    ...options,
    signal,
  });
  const total = steps.reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);
  const meter = onProgress && new Meter(onProgress, { total });
  meter?.start();
  const made: Step[] = [];
  let files: Written[];
  try {
    for (const step of steps.filter(({ stats }) => stats.isDirectory())) {
      signal?.throwIfAborted();
      if (await makeFolder(step, settings)) made.push(step);
    }
    files = await copyContents(steps, settings, meter);
  } catch (error) {
    await settled(setModes(made));
    throw error;
  }
  if (settings.durable) await syncNames(steps);
  await setModes(made);
  meter?.finish();
  return files;
}

/** Tells whether it is new. It stays open to its owner until it is full, even if it is read-only. */
async function makeFolder(
  { to, stats, found }: Step,
  { durable }: WriteSettings,
): Promise<boolean> {
  if (found?.isDirectory()) return false;
  if (found) throw systemError("EEXIST", to);
  try {
    await withParents(to, durable, () => mkdir(to, (stats.mode & 0o777) | 0o700));
    return true;
  } catch (error) {
    // Another copy into the same place got there first.
    if (codeOf(error) === "EEXIST") return false;
    throw naming(error, to);
  }
}

async function copyContents(steps: Step[], settings: WriteSettings, meter: Meter | undefined) {
  const files = steps.filter(({ stats }) => stats.isFile());
  const written = new Array<Written>(files.length);
  await flowFrom(files).forEach(
    async ({ from, to }, index, signal) => {
      const onProgress = meter && shareOf(meter);
      written[index] = await copyFile(from, to, { ...settings, signal, onProgress });
    },
    { concurrency: 8, signal: settings.signal },
  );
  for (const { from, to, real, found } of steps.filter(({ stats }) => stats.isSymbolicLink())) {
    settings.signal?.throwIfAborted();
    const target = { path: to, real, stats: found, special: false };
    await placeLink(await readlink(from, "buffer"), target, settings);
  }
  return written;
}

/** Adds one file's progress to that of the tree. */
function shareOf(meter: Meter): (progress: Progress) => void {
  let counted = 0;
  return ({ bytes }) => {
    meter.add(bytes - counted);
    counted = bytes;
  };
}

/** Each file has synced its own name. This is for those of folders and links. */
async function syncNames(steps: Step[]): Promise<void> {
  const others = steps.filter(({ stats }) => !stats.isFile());
  for (const folder of new Set(others.map(({ to }) => dirname(to)))) await syncFolder(folder);
}

async function setModes(folders: Step[]): Promise<void> {
  // From the inside out, since a mode may bar the way in. FAT has no modes.
  for (const { to, stats } of [...folders].reverse()) {
    await chmod(to, stats.mode & 0o7777).catch(tolerate("EPERM", "ENOTSUP", "ENOSYS"));
  }
}
