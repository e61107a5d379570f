import type { Stats } from "node:fs";
import { type FileHandle, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { type CommonOption, check, Feed, toFeed } from "@headrace/core/internal";
import { descriptorLimit } from "../../io/descriptor-limit.ts";
import { acquireLock, type Lock, lockPathOf } from "../../io/lock.ts";
import { isSameFile } from "../../io/path.ts";
import { findTarget, type Target } from "../../io/target.ts";
import { inUpdateTurn } from "../../io/turns.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { codeOf, naming, tolerate } from "../../system/system-error.ts";
import { CommitNotice } from "../log/commit-notice.ts";
import { writeFeed } from "../write.ts";
import { preload } from "./preload.ts";

/** Options of `update`, `updateLines` and `updateJson`. */
export interface UpdateOptions extends Omit<WriteOptions, "exists" | "atomic"> {
  /**
   * How long to wait behind another update, in milliseconds, before `ERR_LOCKED`. Writes that wait
   * behind this update give up once it has run for the same time, or for 5 seconds if that is longer.
   * Default: 30,000.
   */
  lockTimeout?: number | undefined;
}

export interface Edit {
  /** The public call, which errors name. */
  call: string;
  /** Its options besides those that all updates take. */
  ownOptions: CommonOption[];
  mayBeMissing?: boolean;
  /** The file's next version, to be streamed or whole. It is asked for under the lock. */
  next(exists: boolean): Feed<unknown> | Promise<Uint8Array>;
}

const SHARED_OPTIONS = [
  "signal",
  "lockTimeout",
  "onProgress",
  "maxBytes",
  "hash",
  "integrity",
  "durable",
  "mode",
] as const;

/** What all updates share: the turn, the lock, and a commit only if the file is still as it was. */
export function rewrite(path: string, options: UpdateOptions, edit: Edit): Promise<Written> {
  const settings = checkWriteOptions(options);
  check.supported(edit.call, options, [...SHARED_OPTIONS, ...edit.ownOptions]);
  check.absent(edit.call, options, ["flag", "flags"]);
  const timeout = check.duration("lockTimeout", options.lockTimeout ?? 30_000);
  const { signal, durable } = settings;
  const look = () => (edit.mayBeMissing ? stat(path).catch(tolerate("ENOENT")) : stat(path));

  async function work(onLocked: () => void): Promise<Written> {
    signal?.throwIfAborted();
    const target = await findTarget(path);
    if (target.special) throw notAFile(path);
    // The lock would make the folders of a path that is only mistyped.
    if (!target.stats) await look();
    const lock = await acquireLock(lockPathOf(target.real), { timeout, signal, path, durable });
    onLocked();
    try {
      const before = await look();
      const next = await edit.next(before !== undefined);
      const { feed, whole } =
        next instanceof Feed ? await preload(next, settings) : { feed: toFeed(next), whole: true };
      const save = () => replace({ ...target, stats: before }, feed, settings, lock);
      return await (whole ? descriptorLimit.run(save, signal) : save());
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      await lock.release();
    }
  }

  return inUpdateTurn(path, signal, timeout, work);
}

/** Writes the next version, and commits it if the file still has the target's `stats`. */
async function replace(
  { path, real, stats }: Target,
  feed: Feed<unknown>,
  settings: WriteSettings,
  lock: Lock,
): Promise<Written> {
  const notice = new CommitNotice(real, stats);
  let isRenaming = false;
  const beforeSeal = (temp: FileHandle) =>
    notice.post(temp).catch((error) => Promise.reject(naming(error, path)));
  async function beforeCommit(): Promise<void> {
    await notice.outwaitLeases();
    if (notice.isStreamAppending()) throw beingAppendedTo(path);
    if (!isUnchanged(stats, await stat(path).catch(tolerate("ENOENT")))) throw changed(path);
    lock.confirm();
    isRenaming = true;
  }
  try {
    return await writeFeed(path, feed, settings, { turn: "held", beforeSeal, beforeCommit });
  } catch (error) {
    // An appender calls the commit off by removing the temp file.
    throw isRenaming && codeOf(error) === "ENOENT" ? changed(path) : error;
  } finally {
    await notice.withdraw();
  }
}

function isUnchanged(before: Stats | undefined, now: Stats | undefined): boolean {
  if (!before || !now) return before === now;
  return isSameFile(before, now) && before.size === now.size && before.mtimeMs === now.mtimeMs;
}

function notAFile(path: string): HeadraceError {
  const message = `${path} is a pipe, a socket or a device, so it cannot be updated. Use read() and write().`;
  return new HeadraceError("ERR_UNSUPPORTED", message, { path });
}

function beingAppendedTo(path: string): HeadraceError {
  const message = `${path} was not updated, since a stream is being appended to it. Try again when that has ended.`;
  return new HeadraceError("ERR_SOURCE_CHANGED", message, { path });
}

function changed(path: string): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${path} was changed by something else while it was being updated. That change was kept and this one was not. Try again.`,
    { path },
  );
}
