import fs, { type Stats } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { setModeSync } from "../../io/handles/attributes.ts";
import { writeAllSync } from "../../io/handles/write-loop.ts";
import { countFinishedTurns } from "../../io/locks/turns.ts";
import { missingFolders } from "../../io/paths/folders.ts";
import { absolutePath, isSameFile } from "../../io/paths/path.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { ifReadable } from "../../system/proc.ts";
import { isDeno } from "../../system/runtime.ts";
import { tolerate, withPath } from "../../system/system-error.ts";
import { AppendGuard } from "./append-guard.ts";
import { findTornLine, wouldJoin } from "./torn-line.ts";
import { LEASE_MS, realClock } from "./update-protocol.ts";

type Settings = Pick<WriteSettings, "durable" | "mode">;

const NEWLINE = Uint8Array.of(0x0a);

/**
 * The open file behind `openLog`. It is opened with `O_APPEND`, so each write lands whole at the
 * end, whoever else writes. When the file is replaced or deleted, this class opens the path again.
 *
 * After a write, it checks that no update has replaced the file. A passed check gives it a *lease*:
 * a short time in which further writes need no check. update-protocol.ts explains the checks
 * (A1, A2) and the lease (A3), and why no record is lost.
 */
export class LogFile {
  /** The path as the caller gave it, for error messages. */
  readonly path: string;
  /** How many bytes of the latest `write` reached the file, even if that call then threw. */
  bytesWritten = 0;
  readonly #settings: Settings;
  readonly #clock = realClock();
  /** The working folder when the log was opened, if `path` is relative. */
  readonly #workingFolder: Stats | undefined;
  readonly #countBytes = (bytes: number) => {
    this.bytesWritten += bytes;
  };
  #absolutePath: string;
  /** It is -1 only until the constructor has opened the file. */
  #fd = -1;
  #stats: Stats | undefined;
  /** Missing for a pipe or a device, which no update replaces. */
  #guard: AppendGuard | undefined;
  /** A write that ends before this time needs no check, since no update can miss it. */
  #leaseEnd = 0;
  /** `countFinishedTurns()` when the lease began. */
  #turnsAtLease = 0;
  /** The size that the file has if nobody else has changed it. */
  #expectedSize = 0;
  /** The file's size when it was opened, if it ended in mid-line. The first write clears this. */
  #tornAt: number | undefined;

  constructor(path: string, settings: Settings) {
    this.path = path;
    this.#absolutePath = absolutePath(path);
    this.#workingFolder = isAbsolute(path) ? undefined : statWorkingFolder();
    this.#settings = settings;
    this.reopen();
  }

  write(bytes: Uint8Array): void {
    this.bytesWritten = 0;
    if (bytes.length === 0) return;
    try {
      if (!this.#hasLease()) this.#followReplacement();
      if (this.#tornAt !== undefined) this.#endTornLine(bytes, this.#tornAt);
      this.#writeBytes(bytes);
      if (!this.#hasLease()) this.#confirmWrite(bytes);
      if (this.#settings.durable) sync(this.#fd);
    } catch (error) {
      if (isDeno && this.bytesWritten === 0) this.#inferBytesWritten(bytes.length);
      throw withPath(error, this.path);
    }
  }

  reopen(): void {
    // A relative path is resolved again if the working folder is the same one, which may have been
    // renamed. After a `chdir` it is not, or the log would move to the new folder.
    const here = this.#workingFolder && statWorkingFolder();
    if (here && isSameFile(here, this.#workingFolder!))
      this.#absolutePath = absolutePath(this.path);
    const before = this.#stats;
    const stats = this.#open(this.#absolutePath);
    if (before && isSameFile(before, stats)) return;
    this.#tornAt = stats.isFile() ? findTornLine(this.#absolutePath, stats.size) : undefined;
  }

  close(): void {
    try {
      fs.closeSync(this.#fd);
    } catch (error) {
      throw withPath(error, this.path);
    }
  }

  /**
   * Only updates wait for leases. `write` and `copy` replace a file without waiting, so a lease
   * also ends whenever this thread finishes such a call, on any path. Otherwise the record in
   * `await write(path, ""); log.write(record)` could go to the replaced file.
   */
  #hasLease(): boolean {
    return this.#clock.now() < this.#leaseEnd && this.#turnsAtLease === countFinishedTurns();
  }

  /** Keeps the next record out of a replaced file, which a hard link may preserve as a backup. */
  #followReplacement(): void {
    const replacement = this.#guard?.checkBeforeWrite();
    if (replacement === undefined) return;
    const { size } = this.#open(replacement);
    if (this.#tornAt !== undefined) this.#tornAt = findTornLine(replacement, size);
  }

  #writeBytes(bytes: Uint8Array): void {
    writeAllSync(this.#fd, bytes, null, this.#countBytes);
    this.#expectedSize += bytes.length;
  }

  /** Adds the newline that a crash left out, so that the first record starts a line of its own. */
  #endTornLine(next: Uint8Array, tornAt: number): void {
    try {
      if (wouldJoin(next, this.#fd, tornAt)) {
        this.#writeBytes(NEWLINE);
        this.#confirmWrite(NEWLINE);
      }
      this.#tornAt = undefined;
    } finally {
      // The newline is not one of the caller's bytes.
      this.bytesWritten = 0;
    }
  }

  /** A1 to A3: makes sure that the bytes just written are in the file that has the name. */
  #confirmWrite(bytes: Uint8Array): void {
    for (let count = bytes.length; ; ) {
      const start = this.#clock.now();
      const replacement = this.#guard?.checkAfterWriteSync();
      if (replacement === undefined) {
        this.#leaseEnd = start + LEASE_MS;
        this.#turnsAtLease = countFinishedTurns();
        return;
      }
      // The file was replaced. Write what the new file lacks, and then check that write in turn.
      count = this.#guard!.missedBytes(count);
      this.bytesWritten -= count;
      this.#open(replacement);
      if (count === 0) return;
      this.#writeBytes(bytes.subarray(-count));
    }
  }

  // When the disk fills in mid-write, Node and Bun return a short count. Deno 2.9 throws, so only
  // the file's growth tells how many bytes were written.
  #inferBytesWritten(length: number): void {
    const { size } = fs.fstatSync(this.#fd);
    const growth = size - this.#expectedSize;
    if (growth > 0 && growth < length) this.bytesWritten = growth;
    this.#expectedSize = size;
  }

  /** Switches to the file at `path`, making it if need be. On failure, the old file stays open. */
  #open(path: string): Stats {
    const { durable, mode } = this.#settings;
    // This is the new descriptor until the switch has succeeded, and then the old one. -1 is none.
    let toClose = -1;
    try {
      const isNew = !fs.existsSync(path);
      const newFolders = missingFolders(dirname(path));
      for (const folder of newFolders.toReversed()) makeFolder(folder);
      const fd = fs.openSync(path, "a", mode);
      toClose = fd;
      // `open` takes the umask away from the mode.
      if (isNew && mode !== undefined) setModeSync(fd, path, mode);
      const stats = fs.fstatSync(fd);
      const guard = AppendGuard.of(fd, path);
      if (durable && guard)
        for (const name of [guard.realPath, ...newFolders]) syncFolder(dirname(name));
      [toClose, this.#fd] = [this.#fd, fd];
      this.#stats = stats;
      this.#expectedSize = stats.size;
      this.#guard = guard;
      this.#leaseEnd = 0;
      return stats;
    } catch (error) {
      throw withPath(error, this.path);
    } finally {
      if (toClose >= 0) fs.closeSync(toClose);
    }
  }
}

function statWorkingFolder(): Stats | undefined {
  return ifReadable(".", () => fs.statSync("."));
}

function makeFolder(folder: string): void {
  try {
    // Deno needs `recursive` to make a folder inside one that it has no permission to read.
    fs.mkdirSync(folder, { recursive: isDeno });
  } catch (error) {
    tolerate("EEXIST")(error);
  }
}

function syncFolder(folder: string): void {
  let fd: number | undefined;
  try {
    fd = fs.openSync(folder, "r");
    sync(fd);
  } catch (error) {
    // Windows cannot sync a folder, nor can a user who may not list it. One that is gone needs
    // none.
    tolerate("EISDIR", "EPERM", "EACCES", "ENOENT")(error);
  } finally {
    if (fd !== undefined) fs.closeSync(fd);
  }
}

function sync(fd: number): void {
  try {
    fs.fsyncSync(fd);
  } catch (error) {
    // A terminal or a pipe has nothing to sync.
    tolerate("EINVAL")(error);
  }
}
