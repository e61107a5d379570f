// How a finished temp file becomes the target: `seal` it, then `publish` it. Every atomic write
// ends here. `fs` is the default import so that tests can make its calls fail as on Windows.
import type { Stats } from "node:fs";
import fs from "node:fs/promises";
import { dirname } from "node:path";
import { ignore, sleep } from "@headrace/core/internal";
import { codeOf, tolerate, withPath } from "../../system/system-error.ts";
import { type NamedHandle, setMode, setOwner } from "../handles/attributes.ts";
import { syncFolder } from "../paths/folders.ts";
import { claimName } from "../paths/free-name.ts";
import type { Target } from "../paths/target.ts";
import type { WriteSettings } from "../write-options.ts";

export type CommitSettings = Pick<
  WriteSettings,
  "exists" | "durable" | "mode" | "modeGroup" | "signal"
>;

/**
 * The codes that `link` fails with on a file system without hard links, or on a file of another
 * user.
 */
export const NO_HARD_LINKS = ["EPERM", "ENOTSUP", "EOPNOTSUPP", "ENOSYS"] as const;

/**
 * A `catch` handler for `chmod` and `utimes` that rethrows the error unless the call is
 * unsupported. FAT and some network file systems keep no modes, and may refuse to set a time.
 */
export function unlessUnsupported(error: unknown): void {
  tolerate("EPERM", "ENOTSUP", "ENOSYS")(error);
}

/** Whether to sync. By default that is done only where there is an old version to lose. */
export function isDurable(target: Target, settings: CommitSettings): boolean {
  return settings.durable ?? target.stats !== undefined;
}

/**
 * Gives a finished temp file the owner and mode that it is to have, syncs it if the write is
 * durable, and closes it. A caller that has the temp file's stats can pass them as `tempStats`,
 * which saves a `chown` if the owner is right already.
 */
export async function seal(
  file: NamedHandle,
  target: Target,
  settings: CommitSettings,
  tempStats?: Stats,
): Promise<void> {
  const { handle } = file;
  const old = target.stats;
  try {
    // The owner comes first, since changing it clears the set-id bits.
    const mode = old ? await takeOwner(file, tempStats, old, settings) : settings.mode;
    if (mode !== undefined) await setMode(file, mode).catch(unlessUnsupported);
    if (isDurable(target, settings)) await handle.sync();
    await handle.close();
  } catch (error) {
    throw withPath(error, target.path);
  }
}

/**
 * Gives the temp file the owner and group of the `old` file that it replaces, as far as this user
 * may, and returns the mode to set. If the owner or group cannot be kept, an inherited mode loses
 * the rights that would otherwise go to the wrong owner or group.
 */
async function takeOwner(
  file: NamedHandle,
  tempStats: Stats | undefined,
  old: Stats,
  { mode, modeGroup }: CommitSettings,
): Promise<number> {
  try {
    if (tempStats?.uid !== old.uid || tempStats.gid !== old.gid)
      await setOwner(file, old.uid, old.gid);
    return mode ?? old.mode & 0o7777;
  } catch {
    // Only root may give a file away, but the group alone may still be set.
    const { uid, gid } = await file.handle.stat();
    const hasGroup =
      gid === old.gid || (await setOwner(file, uid, old.gid).then(() => true, ignore));
    // The mask drops the setuid and setgid bits.
    const inherited = mode ?? old.mode & 0o1777;
    // A mode that the caller chose is kept as it is. One that `copy` took from its source is kept
    // if the file has the source's group, `modeGroup`.
    const suitsGroup = hasGroup || (mode !== undefined && (modeGroup ?? gid) === gid);
    return suitsGroup ? inherited : forAnotherGroup(inherited);
  }
}

/**
 * Narrows a mode for a file that ends up in another group than the mode was meant for. The new
 * group's members were "others" before, and the old group's members are "others" now. So both
 * classes get only the rights that both had: 0o640 becomes 0o600, and 0o664 becomes 0o644.
 */
function forAnotherGroup(mode: number): number {
  const shared = (mode >> 3) & mode & 0o7;
  return (mode & ~0o77) | (shared << 3) | shared;
}

/**
 * Moves a sealed temp file to the target's name, atomically. Returns the path as the caller gave
 * it, with a number added if `exists: "number"` needed one.
 */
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
    throw error === signal?.reason ? error : withPath(error, target.path);
  }
}

// On Windows a virus scanner or an indexer holds a new file open for a moment, which fails a
// rename.
const RETRYABLE_CODES = ["EPERM", "EBUSY", "EACCES"];
const RETRY_FOR_MS = 3000;

async function rename(from: string, to: string, signal: AbortSignal | undefined): Promise<void> {
  const deadline = performance.now() + RETRY_FOR_MS;
  for (let pause = 5; ; pause = Math.min(pause * 2, 200)) {
    try {
      return await fs.rename(from, to);
    } catch (error) {
      if (!RETRYABLE_CODES.includes(codeOf(error) ?? "") || performance.now() > deadline)
        throw error;
    }
    await sleep(pause, signal);
  }
}

/**
 * Renames a file, but fails with `EEXIST` if the new name is taken. A plain rename would replace
 * the file there, so this makes a hard link and then removes the old name.
 */
async function renameIfFree(from: string, to: string, signal: AbortSignal | undefined) {
  try {
    await fs.link(from, to);
  } catch (error) {
    tolerate(...NO_HARD_LINKS)(error);
    // Where there are no hard links, an empty file holds the name for the moment until the rename.
    await (await fs.open(to, "wx", 0o600)).close();
    return rename(from, to, signal).catch(async (failure) => {
      await fs.unlink(to).catch(ignore);
      throw failure;
    });
  }
  await fs.unlink(from).catch(ignore);
}
