import type { Stats } from "node:fs";
import { type FileHandle, stat } from "node:fs/promises";
import { HeadraceError } from "@headrace/core";
import { type CommonOption, check, Feed, toFeed } from "@headrace/core/internal";
import { descriptorLimit } from "../../io/handles/descriptor-limit.ts";
import { acquireLock, type Lock, lockPathOf } from "../../io/locks/lock.ts";
import { inUpdateTurn } from "../../io/locks/turns.ts";
import { isSameFile } from "../../io/paths/path.ts";
import { findTarget, type Target } from "../../io/paths/target.ts";
import {
  checkWriteOptions,
  type WriteOptions,
  type WriteSettings,
  type Written,
} from "../../io/write-options.ts";
import { codeOf, tolerate, withPath } from "../../system/system-error.ts";
import { writeFeed } from "../write.ts";
import { CommitNotice } from "./commit-notice.ts";
import { preload } from "./preload.ts";

/** Options of `update`, `updateLines` and `updateJson`. */
export interface UpdateOptions extends Omit<WriteOptions, "exists" | "atomic"> {
  /**
   * How long to wait behind another update, in milliseconds, before `ERR_LOCKED`. Writes that wait
   * behind this update give up once it has run for the same time, or for 5 seconds if that is
   * longer. Default: 30,000.
   */
  lockTimeout?: number | undefined;
}

/** What `update`, `updateLines` and `updateJson` each supply to {@link rewrite}. */
export interface UpdateKind {
  /** The name of the public function, for error messages. */
  call: string;
  /** The options that this function takes besides `SHARED_OPTIONS`. */
  ownOptions: CommonOption[];
  /** Whether a missing file is created. Otherwise it is `ENOENT`. */
  mayBeMissing?: boolean;
  /** Gives the file's new content, as a stream or all at once. It is called under the lock. */
  newContent(exists: boolean): Feed<unknown> | Promise<Uint8Array>;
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

/**
 * Runs an update: waits for this process's earlier writes to the path, takes the lock against other
 * processes, and replaces the file with its new content, unless it has changed in the meantime.
 */
export function rewrite(path: string, options: UpdateOptions, kind: UpdateKind): Promise<Written> {
  const settings = checkWriteOptions(options);
  check.supported(kind.call, options, [...SHARED_OPTIONS, ...kind.ownOptions]);
  check.absent(kind.call, options, ["flag", "flags"]);
  const timeout = check.duration("lockTimeout", options.lockTimeout ?? 30_000);
  const { signal, durable } = settings;
  const statFile = () => (kind.mayBeMissing ? stat(path).catch(tolerate("ENOENT")) : stat(path));

  async function work(onLocked: () => void): Promise<Written> {
    signal?.throwIfAborted();
    const target = await findTarget(path);
    if (target.special) throw notAFile(path);
    // A mistyped path must fail here with `ENOENT`, before taking the lock makes its folders.
    if (!target.stats) await statFile();
    const lock = await acquireLock(lockPathOf(target.real), { timeout, signal, path, durable });
    onLocked();
    try {
      const before = await statFile();
      const content = await kind.newContent(before !== undefined);
      const { feed, whole } =
        content instanceof Feed
          ? await preload(content, settings)
          : { feed: toFeed(content), whole: true };
      const save = () => replace({ ...target, stats: before }, feed, settings, lock);
      // Content that is still streaming may wait on the caller's code, which may need a permit from
      // `descriptorLimit` itself. So only content that is wholly in memory takes one.
      return await (whole ? descriptorLimit.run(save, signal) : save());
    } catch (error) {
      throw signal?.aborted ? signal.reason : error;
    } finally {
      await lock.release();
    }
  }

  return inUpdateTurn(path, signal, timeout, work);
}

/**
 * Writes the new content to a temp file, and renames that over the original. It fails instead if
 * the original no longer matches `stats`, which were taken before it was read. The steps U1 to U5
 * and A1, which keep concurrent appends from being lost, are explained in log/update-protocol.ts.
 */
async function replace(
  { path, real, stats }: Target,
  feed: Feed<unknown>,
  settings: WriteSettings,
  lock: Lock,
): Promise<Written> {
  const notice = new CommitNotice(real, stats);
  let isRenaming = false;
  const beforeSeal = (temp: FileHandle) =>
    notice.post(temp).catch((error) => Promise.reject(withPath(error, path)));
  async function beforeCommit(): Promise<void> {
    await notice.waitForLeases();
    // U3. The rename, U4, follows as soon as this function returns.
    if (notice.isStreamAppending()) throw beingAppendedTo(path);
    if (!isUnchanged(stats, await stat(path).catch(tolerate("ENOENT")))) throw changed(path);
    lock.confirm();
    isRenaming = true;
  }
  try {
    return await writeFeed(path, feed, settings, { turn: "held", beforeSeal, beforeCommit });
  } catch (error) {
    // An appender cancels the commit by removing the temp file (A1).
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
