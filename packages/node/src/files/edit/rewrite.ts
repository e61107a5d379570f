import type { Stats } from "node:fs";
import { stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { checkDuration, Feed, refuseOptions, toFeed } from "@headrace/core/internal";
import { acquireLock, lockPathOf } from "../../io/lock.ts";
import { isSameFile } from "../../io/readers.ts";
import { inSlot } from "../../io/slots.ts";
import { tolerate } from "../../io/system-error.ts";
import { findTarget } from "../../io/target.ts";
import { inTurn } from "../../io/turns.ts";
import { checkWriteOptions, type WriteOptions, type Written } from "../../io/write-options.ts";
import { writeFeed } from "../write.ts";
import { preload } from "./preload.ts";

/** Options of `update`, `updateLines` and `updateJson`. */
export interface UpdateOptions extends Omit<WriteOptions, "exists" | "atomic"> {
  /**
   * How long to wait behind another update, in milliseconds, before `ERR_LOCKED`. Writes that wait
   * behind this update give up after the same time. Default: 30,000.
   */
  lockTimeout?: number | undefined;
}

export interface Edit {
  /** The public call, which errors name. */
  call: string;
  mayBeMissing?: boolean;
  /** The file's next version, to be streamed or whole. It is asked for under the lock. */
  next(exists: boolean): Feed<unknown> | Promise<Uint8Array>;
}

/** What all updates share: the turn, the lock, and a commit only if the file is still as it was. */
export function rewrite(path: string, options: UpdateOptions, edit: Edit): Promise<Written> {
  const settings = checkWriteOptions(options);
  refuseOptions(edit.call, options, ["exists", "atomic"]);
  const timeout = checkDuration("lockTimeout", options.lockTimeout ?? 30_000);
  const { signal } = settings;
  const look = () => (edit.mayBeMissing ? stat(path).catch(tolerate("ENOENT")) : stat(path));

  async function work(): Promise<Written> {
    signal?.throwIfAborted();
    const target = await findTarget(path);
    if (target.special) throw notAFile(path);
    // The lock would make the folders of a path that is only mistyped.
    if (!target.stats) await look();
    const lock = await acquireLock(lockPathOf(target.real), { timeout, signal, path });
    try {
      const before = await look();
      const beforeCommit = async () => {
        if (!isUnchanged(before, await stat(path).catch(tolerate("ENOENT")))) throw changed(path);
        lock.confirm();
      };
      const next = await edit.next(before !== undefined);
      const { feed, whole } =
        next instanceof Feed ? await preload(next, settings) : { feed: toFeed(next), whole: true };
      const save = () => writeFeed(path, feed, settings, { turn: "held", beforeCommit });
      return await (whole ? inSlot(save, signal) : save());
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      await lock.release();
    }
  }

  return inTurn(path, signal, work, timeout);
}

function isUnchanged(before: Stats | undefined, now: Stats | undefined): boolean {
  if (!before || !now) return before === now;
  return isSameFile(before, now) && before.size === now.size && before.mtimeMs === now.mtimeMs;
}

function notAFile(path: string): HeadraceError {
  const message = `${path} is a pipe, a socket or a device, so it cannot be updated. Use read() and write().`;
  return new HeadraceError("ERR_UNSUPPORTED", message, { path });
}

function changed(path: string): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${path} was changed by something else while it was being updated. That change was kept and this one was not. Try again.`,
    { path },
  );
}
