// The one commit. Through the default import, tests can make these calls fail as Windows does.
import type { Stats } from "node:fs";
import fs, { type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { ignore, sleep } from "@headrace/core/internal";
import { codeOf, naming, tolerate } from "../system/system-error.ts";
import { syncFolder } from "./folders.ts";
import { claimName } from "./free-name.ts";
import type { Target } from "./target.ts";
import type { WriteSettings } from "./write-options.ts";

export type CommitSettings = Pick<
  WriteSettings,
  "exists" | "durable" | "mode" | "modeGroup" | "signal"
>;

export function isDurable(target: Target, settings: CommitSettings): boolean {
  return settings.durable ?? target.stats !== undefined;
}

/** First step: gives a finished file the owner and mode that it is to have, syncs and closes it. */
export async function seal(
  handle: FileHandle,
  target: Target,
  settings: CommitSettings,
): Promise<void> {
  try {
    // The owner comes first, since changing it clears the set-id bits.
    const mode = target.stats ? await takeOwner(handle, target.stats, settings) : settings.mode;
    // FAT and some network file systems have no modes.
    if (mode !== undefined) await handle.chmod(mode).catch(tolerate("EPERM", "ENOTSUP", "ENOSYS"));
    if (isDurable(target, settings)) await handle.sync();
    await handle.close();
  } catch (error) {
    throw naming(error, target.path);
  }
}

/** Returns the mode to set. One that is inherited loses what would go to the wrong owner or group. */
async function takeOwner(
  handle: FileHandle,
  old: Stats,
  { mode, modeGroup }: CommitSettings,
): Promise<number> {
  try {
    await handle.chown(old.uid, old.gid);
    return mode ?? old.mode & 0o7777;
  } catch {
    const { uid, gid } = await handle.stat();
    const hasGroup = gid === old.gid || (await handle.chown(uid, old.gid).then(() => true, ignore));
    const inherited = mode ?? old.mode & 0o1777;
    const suitsGroup = hasGroup || (mode !== undefined && (modeGroup ?? gid) === gid);
    return suitsGroup ? inherited : forAnotherGroup(inherited);
  }
}

/**
 * The new group's members were "others" before, and the old group's are now. So both get only the
 * rights that both had: 0o640 becomes 0o600, and 0o664 becomes 0o644.
 */
function forAnotherGroup(mode: number): number {
  const shared = (mode >> 3) & mode & 0o7;
  return (mode & ~0o77) | (shared << 3) | shared;
}

/** Second step: moves a sealed file to its name, all at once. Returns that name. */
export async function publish(
  tempPath: string,
  target: Target,
  settings: CommitSettings,
): Promise<string> {
  const { exists, signal } = settings;
  const move = exists === "replace" ? rename : renameIfFree;
  signal?.throwIfAborted();
  try {
    const { path } = await claimName(target, exists === "number", (to) =>
      move(tempPath, to, signal),
    );
    if (isDurable(target, settings)) await syncFolder(dirname(target.real));
    return path;
  } catch (error) {
    throw error === signal?.reason ? error : naming(error, target.path);
  }
}

// On Windows a virus scanner or an indexer holds a fresh file for a moment.
const PASSING = ["EPERM", "EBUSY", "EACCES"];
const PATIENCE = 3000;

async function rename(from: string, to: string, signal: AbortSignal | undefined): Promise<void> {
  const deadline = performance.now() + PATIENCE;
  for (let pause = 5; ; pause = Math.min(pause * 2, 200)) {
    try {
      return await fs.rename(from, to);
    } catch (error) {
      if (!PASSING.includes(codeOf(error) ?? "") || performance.now() > deadline) throw error;
    }
    await sleep(pause, signal);
  }
}

/** A link, unlike a rename, fails on a name that is taken. */
async function renameIfFree(from: string, to: string, signal: AbortSignal | undefined) {
  try {
    await fs.link(from, to);
  } catch (error) {
    tolerate("EPERM", "ENOTSUP", "EOPNOTSUPP", "ENOSYS")(error);
    // Where there are no hard links, an empty file holds the name for the moment until the rename.
    await (await fs.open(to, "wx", 0o600)).close();
    return rename(from, to, signal).catch(async (failure) => {
      await fs.unlink(to).catch(ignore);
      throw failure;
    });
  }
  await fs.unlink(from).catch(ignore);
}
