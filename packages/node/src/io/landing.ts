import { constants } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { dirname } from "node:path";
import { isDurable, publish, seal } from "./commit.ts";
import { syncFolder, withParents } from "./folders.ts";
import { claimName } from "./free-name.ts";
import { isSequential, openSequentialForWriting } from "./pipes.ts";
import { tolerate } from "./system-error.ts";
import { findTarget, type Target } from "./target.ts";
import { TempFile } from "./temp-file.ts";
import type { WriteSettings } from "./write-options.ts";

/** An open file and the way that it gets to its name: by a rename, or by being there already. */
export interface Landing {
  handle: FileHandle;
  inPlace?: true;
  /** Sets the mode, syncs and closes. */
  seal(): Promise<void>;
  /** Returns the path that the file has now. */
  publish(): Promise<string>;
  /** Undoes what can be undone, after the handle is closed. */
  discard(): Promise<void>;
}

/** Where to write in a file whose other bytes stay. */
export type Position = number | "end";

export async function besideTarget(found: Target, settings: WriteSettings): Promise<Landing> {
  let target = found;
  // It stays private until it has its owner. A new file simply gets the umask's mode from the start.
  const finalMode = settings.mode ?? target.stats?.mode;
  const mode = finalMode === undefined ? 0o666 : finalMode & (target.stats?.mode ?? 0o777) & 0o600;
  const { temp, handle } = await TempFile.create(dirname(target.real), mode, settings.durable);
  return {
    handle,
    async seal() {
      // During a long write, the file to be replaced may have appeared or changed its mode.
      if (settings.exists === "replace") {
        const { stats, special } = await findTarget(target.real);
        if (stats && !special) target = { ...target, stats };
      }
      await seal(handle, target, settings);
    },
    async publish() {
      const path = await publish(temp.path, target, settings);
      temp.forget();
      return path;
    },
    discard: () => temp.remove(),
  };
}

export async function inScratch(folder: string, { mode }: WriteSettings): Promise<Landing> {
  const { temp, handle } = await TempFile.create(folder, 0o600);
  return {
    handle,
    async seal() {
      if (mode !== undefined) await handle.chmod(mode);
      await handle.close();
    },
    publish: async () => temp.path,
    discard: () => temp.remove(),
  };
}

const { O_APPEND, O_CREAT, O_EXCL, O_RDWR, O_TRUNC, O_WRONLY } = constants;

export async function atTarget(
  target: Target,
  settings: WriteSettings,
  position: Position | undefined,
): Promise<Landing> {
  const { real, stats } = target;
  const { exists, mode, signal } = settings;
  const sequential = isSequential(stats);
  const durable = position === undefined ? isDurable(target, settings) : settings.durable === true;
  // A digest may have to read the file back.
  const access = settings.algorithm && position === undefined ? O_RDWR : O_WRONLY;
  const keeping = position === undefined ? O_TRUNC : position === "end" ? O_APPEND : 0;
  const flags = access | keeping | O_CREAT | (exists === "replace" ? 0 : O_EXCL);
  const { path, claimed: handle } = await claimName(target, exists === "number", (name) =>
    sequential
      ? openSequentialForWriting(real, stats!, signal)
      : withParents(name, durable, () => open(name, flags, mode ?? 0o666)),
  );
  const setMode = async () => {
    if (mode !== undefined && !target.special) await handle.chmod(mode);
  };
  // New bytes must not lie open under the old mode. It is set again, since writing clears set-id bits.
  if (stats) await setMode().catch((error) => handle.close().then(() => Promise.reject(error)));
  return {
    handle,
    inPlace: true,
    async seal() {
      await setMode();
      // Not every device can be synced.
      if (durable && !sequential) await handle.sync().catch(tolerate("EINVAL"));
      await handle.close();
    },
    async publish() {
      if (durable && !stats) await syncFolder(dirname(real));
      return path;
    },
    async discard() {},
  };
}
