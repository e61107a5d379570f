// The appender's side of the protocol that keeps an update from losing appended bytes. Read
// update-protocol.ts first: it explains the steps A1 and A2, which this file carries out.
import fs, { type Stats } from "node:fs";
import { HeadraceError } from "@headrace/core";
import { sleep } from "@headrace/core/internal";
import { isAlive, lockPathOf } from "../../io/locks/lock-folder.ts";
import { isSameFile } from "../../io/paths/path.ts";
import {
  ifPossible,
  ifReadable,
  pathOfDescriptor,
  positionOfDescriptor,
} from "../../system/proc.ts";
import { mayAccess } from "../../system/runtime.ts";
import { noticesIn, realClock, receiptIn } from "./update-protocol.ts";

/** What Linux's `/proc` adds to the path of an open file that has been removed or replaced. */
const DELETED_SUFFIX = " (deleted)";
/** How long to wait for an update that cannot be cancelled, before `ERR_LOCKED`. */
const MAX_WAIT_MS = 30_000;

/**
 * A1. Cancels every update that has posted a notice, by removing its temp file. Returns `false` if
 * a running update could not be cancelled, so that the caller must wait for it.
 */
function tryCancelCommits(lockPath: string): boolean {
  // Nearly always there is no lock folder, and this is much cheaper than a listing that throws.
  if (!mayAccess("read", lockPath) || !fs.existsSync(lockPath)) return true;
  return noticesIn(lockPath).every(({ tempPath, ticket }) => {
    if (mayAccess("write", tempPath)) ifPossible(() => fs.unlinkSync(tempPath));
    // The right to write to a file does not bring the right to remove files from its folder.
    return !fs.existsSync(tempPath) || !isAlive(ticket);
  });
}

/** Yields after each failure of `attempt`. The caller pauses there, by blocking or by awaiting. */
function* retries(path: string, attempt: () => boolean): Generator<void> {
  for (let deadline: number | undefined; !attempt(); yield) {
    const now = realClock().now();
    deadline ??= now + MAX_WAIT_MS;
    if (now < deadline) continue;
    const message = `An update of ${path} has been about to commit for ${MAX_WAIT_MS / 1000} seconds, so what is added now could be lost. Resume or end the process that runs it.`;
    throw new HeadraceError("ERR_LOCKED", message, { path });
  }
}

/** A1 alone. Resolves once no update that has been announced so far can still replace the file. */
export async function cancelCommits(path: string, lockPath: string, signal?: AbortSignal) {
  for (const _ of retries(path, () => tryCancelCommits(lockPath))) await sleep(1, signal);
}

/**
 * Checks whether the file behind an appending descriptor has been replaced or deleted, and cancels
 * updates that are about to replace it. `append` and `openLog` make one for each file they open.
 */
export class AppendGuard {
  /** The file's path, past any symlink, at the last check. It follows the file through renames. */
  realPath: string;
  readonly #fd: number;
  readonly #stats: Stats;
  /** The path that the file was opened by. */
  readonly #path: string;
  #lockPath: string;
  /** Whether, at the last check, the file no longer had `realPath` as its name. */
  #isUnlinked = false;

  /** Returns nothing for a pipe or a device, which no update replaces. */
  static of(fd: number, path: string): AppendGuard | undefined {
    const stats = fs.fstatSync(fd);
    return stats.isFile() ? new AppendGuard(fd, stats, path) : undefined;
  }

  private constructor(fd: number, stats: Stats, path: string) {
    this.#fd = fd;
    this.#stats = stats;
    this.#path = path;
    this.realPath =
      pathOfDescriptor(fd) ?? ifReadable(path, () => fs.realpathSync.native(path)) ?? path;
    this.#lockPath = lockPathOf(this.realPath);
  }

  /** A1 and A2, after a write. Resolves with the path to open anew, or nothing if all is well. */
  async checkAfterWrite(signal?: AbortSignal): Promise<string | undefined> {
    for (const _ of retries(this.#path, () => this.#cancelAndLocate())) await sleep(1, signal);
    return this.#replacementAt(this.realPath);
  }

  /** {@link checkAfterWrite} for a log, whose methods are synchronous. */
  checkAfterWriteSync(): string | undefined {
    for (const _ of retries(this.#path, () => this.#cancelAndLocate())) {
      // This blocks the thread for 1 ms.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
    return this.#replacementAt(this.realPath);
  }

  /**
   * Returns the path to open anew, if the file was replaced. It cancels nothing and never waits.
   */
  checkBeforeWrite(): string | undefined {
    return this.#replacementAt(this.#locate());
  }

  /** After a write of `count` bytes, tells how many at its end are missing from the new file. */
  missedBytes(count: number): number {
    // The receipt is left before the notice is removed, so in this order one of the two is found.
    const notices = noticesIn(this.#lockPath);
    const stats = fs.fstatSync(this.#fd);
    const readByUpdate =
      notices.find(({ inode }) => inode === String(stats.ino))?.length ?? receiptIn(stats);
    // `end` is where our write ended. Without `/proc` the file's size stands in for it, and may
    // include what others wrote later. That repeats a record, which is better than losing one.
    const end = positionOfDescriptor(this.#fd) || stats.size;
    return readByUpdate === undefined ? count : Math.min(Math.max(end - readByUpdate, 0), count);
  }

  /** Does A1 and brings `realPath` up to date. Returns `false` if an update must be waited for. */
  #cancelAndLocate(): boolean {
    while (tryCancelCommits(this.#lockPath)) {
      const realPath = this.#locate();
      if (realPath === this.realPath) return true;
      // The file or its folder was moved, as in a rotation. Its updates now use another lock
      // folder.
      this.realPath = realPath;
      this.#lockPath = lockPathOf(realPath);
    }
    return false;
  }

  /** Returns the file's current or last name, and sets `#isUnlinked`. */
  #locate(): string {
    const path = pathOfDescriptor(this.#fd);
    if (path === undefined) {
      this.#isUnlinked = fs.fstatSync(this.#fd).nlink === 0;
      return this.realPath;
    }
    // Unlike the count of links, `/proc` also shows a replaced file that has another hard link.
    // The second test is for a file whose own name ends in " (deleted)".
    this.#isUnlinked =
      path.endsWith(DELETED_SUFFIX) && !this.#isOurs(ifReadable(path, () => fs.lstatSync(path)));
    return this.#isUnlinked ? path.slice(0, -DELETED_SUFFIX.length) : path;
  }

  /**
   * Returns `realPath` if it must be opened anew: because another file has taken that name, or
   * because our open file can no longer be reached by any path. Call `#locate` first.
   */
  #replacementAt(realPath: string): string | undefined {
    if (!this.#isUnlinked) return;
    const current = ifReadable(realPath, () => fs.lstatSync(realPath));
    if (current?.isFile() && !this.#isOurs(current)) return realPath;
    if (fs.fstatSync(this.#fd).nlink > 0 || !mayAccess("read", this.#path)) return;
    // `/dev/stdout` can lead to a file without a name, which its owner reads through a descriptor.
    return this.#isOurs(ifPossible(() => fs.statSync(this.#path))) ? undefined : realPath;
  }

  #isOurs(stats: Stats | undefined): boolean {
    return stats !== undefined && isSameFile(stats, this.#stats);
  }
}
