import { type FileHandle, lstat } from "node:fs/promises";
import { dirname } from "node:path";
import { systemError, tolerate } from "../../system/system-error.ts";
import { isDurable, publish, seal } from "../commit/commit.ts";
import { checkMaySync } from "../commit/sync-permission.ts";
import { TempFile } from "../commit/temp-file.ts";
import type { Target } from "../paths/target.ts";
import type { WriteSettings } from "../write-options.ts";
import type { Destination } from "./destination.ts";

export interface AtomicDestination extends Destination {
  handle: FileHandle;
  temp: TempFile;
  /**
   * Whether the file is synced, in which case its folder must be synced too. The answer is final
   * only after `seal`, which looks again for a file to be replaced.
   */
  isDurable(): boolean;
}

export function isAtomic(destination: Destination): destination is AtomicDestination {
  return "temp" in destination;
}

/** Opens a temp file beside the target, which takes the target's name at the commit. */
export async function openAtomic(
  target: Target,
  settings: WriteSettings,
): Promise<AtomicDestination> {
  if (isDurable(target, settings)) await checkMaySync(target);
  const mode = tempMode(target, settings);
  const { temp, handle } = await TempFile.create(dirname(target.real), mode, settings.durable);
  return atomicDestination(target, settings, temp, handle);
}

/**
 * The mode to create a temp file with. A file that is to get a chosen or inherited mode stays
 * private until it has its final owner. Any other file simply gets the umask's mode from the start.
 */
export function tempMode({ stats }: Target, settings: WriteSettings): number {
  const finalMode = settings.mode ?? stats?.mode;
  return finalMode === undefined ? 0o666 : finalMode & (stats?.mode ?? 0o777) & 0o600;
}

/** The destination for a temp file that is open already. */
export function atomicDestination(
  target: Target,
  settings: WriteSettings,
  temp: TempFile,
  handle: FileHandle,
): AtomicDestination {
  let currentTarget = target;
  return {
    path: target.path,
    handle,
    temp,
    start: 0,
    inPlace: false,
    sequential: false,
    isDurable: () => isDurable(currentTarget, settings),
    async seal() {
      const file = { handle, path: temp.path };
      if (settings.exists !== "replace") return seal(file, target, settings);
      // During a long write, the file to be replaced may have appeared or changed its mode. The
      // temp file's owner is looked up at the same time, which usually spares `seal` a `chown`.
      const [stats, tempStats] = await Promise.all([
        lstat(target.real).catch(tolerate("ENOENT")),
        target.stats && handle.stat(),
      ]);
      if (stats?.isDirectory()) throw systemError("EISDIR", target.path);
      if (stats?.isFile()) currentTarget = { ...target, stats };
      await seal(file, currentTarget, settings, tempStats);
    },
    async commit() {
      const path = await publish(temp.path, currentTarget, settings);
      temp.forget();
      return path;
    },
    discard: () => temp.remove(),
  };
}
