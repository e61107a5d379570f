import fs, { type Stats } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { missingFolders } from "../../io/folders.ts";
import { absolutePath, isSameFile } from "../../io/path.ts";
import { countFinishedTurns } from "../../io/turns.ts";
import { writeAllSync } from "../../io/write-loop.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { ifPossible } from "../../system/proc.ts";
import { isDeno, mayAccess } from "../../system/runtime.ts";
import { codeOf, naming, tolerate } from "../../system/system-error.ts";
import { AppendGuard } from "./append-guard.ts";
import { LEASE, realClock } from "./commit-notice.ts";
import { findTornLine, wouldJoin } from "./torn-line.ts";

type Settings = Pick<WriteSettings, "durable" | "mode">;

const NEWLINE = Uint8Array.of(0x0a);

/**
 * The descriptor under a log. It appends, so each write lands whole at the end, whoever else writes.
 * When an update replaces the file, it moves on to the new one.
 */
export class LogFile {
  /** As the caller gave it. */
  readonly path: string;
  /** How many bytes of the latest write the system took, also if it failed. */
  taken = 0;
  readonly #settings: Settings;
  readonly #clock = realClock();
  /** The folder that a relative path starts from. */
  readonly #base: Stats | undefined;
  readonly #count = (bytes: number) => {
    this.taken += bytes;
  };
  #absolute: string;
  #fd = -1;
  #stats: Stats | undefined;
  #guard: AppendGuard | undefined;
  /** No update can miss a write that ends before this time. */
  #leaseEnd = 0;
  #turnsAtLease = 0;
  /** The size of the file, if nobody else changes it. */
  #size = 0;
  /** Where the file ended in mid-line when it was opened, until the first write. */
  #tornAt: number | undefined;

  constructor(path: string, settings: Settings) {
    this.path = path;
    this.#absolute = absolutePath(path);
    this.#base = isAbsolute(path) ? undefined : workingFolder();
    this.#settings = settings;
    this.reopen();
  }

  write(bytes: Uint8Array): void {
    this.taken = 0;
    if (bytes.length === 0) return;
    try {
      if (!this.#hasLease()) this.#followReplacement();
      if (this.#tornAt !== undefined) this.#endTornLine(bytes, this.#tornAt);
      this.#put(bytes);
      if (!this.#hasLease()) this.#confirm(bytes);
      if (this.#settings.durable) sync(this.#fd);
    } catch (error) {
      if (isDeno && this.taken === 0) this.#measure(bytes.length);
      throw naming(error, this.path);
    }
  }

  reopen(): void {
    // A relative path goes with its working folder through a rename, but not on to another folder.
    const here = this.#base && workingFolder();
    if (here && isSameFile(here, this.#base!)) this.#absolute = absolutePath(this.path);
    const before = this.#stats;
    const stats = this.#open(this.#absolute);
    if (before && isSameFile(before, stats)) return;
    this.#tornAt = stats.isFile() ? findTornLine(this.#absolute, stats.size) : undefined;
  }

  close(): void {
    try {
      fs.closeSync(this.#fd);
    } catch (error) {
      throw naming(error, this.path);
    }
  }

  /** `write` and `copy` replace a file without waiting for leases, so each of them ends this one. */
  #hasLease(): boolean {
    return this.#clock.now() < this.#leaseEnd && this.#turnsAtLease === countFinishedTurns();
  }

  /** Keeps the next record out of a replaced file, which a hard link may preserve as a backup. */
  #followReplacement(): void {
    const replacement = this.#guard?.peekReplacement();
    if (replacement === undefined) return;
    const { size } = this.#open(replacement);
    if (this.#tornAt !== undefined) this.#tornAt = findTornLine(replacement, size);
  }

  #put(bytes: Uint8Array): void {
    writeAllSync(this.#fd, bytes, null, this.#count);
    this.#size += bytes.length;
  }

  #endTornLine(next: Uint8Array, tornAt: number): void {
    try {
      if (wouldJoin(next, this.#fd, tornAt)) {
        this.#put(NEWLINE);
        this.#confirm(NEWLINE);
      }
      this.#tornAt = undefined;
    } finally {
      this.taken = 0;
    }
  }

  /** Makes sure that the bytes just written are in the file that has the name, and renews the lease. */
  #confirm(bytes: Uint8Array): void {
    for (let count = bytes.length; ; ) {
      const start = this.#clock.now();
      const replacement = this.#guard?.findReplacementSync();
      if (replacement === undefined) {
        this.#leaseEnd = start + LEASE;
        this.#turnsAtLease = countFinishedTurns();
        return;
      }
      count = this.#guard!.missed(count);
      this.taken -= count;
      this.#open(replacement);
      if (count === 0) return;
      this.#put(bytes.subarray(-count));
    }
  }

  // Deno reports a write that was cut short as a plain failure, so only the size tells how far it got.
  #measure(length: number): void {
    const { size } = fs.fstatSync(this.#fd);
    const growth = size - this.#size;
    if (growth > 0 && growth < length) this.taken = growth;
    this.#size = size;
  }

  /** If this fails, the file that was open stays so. */
  #open(path: string): Stats {
    const { durable, mode } = this.#settings;
    let unused = -1;
    try {
      const isNew = !fs.existsSync(path);
      const made = missingFolders(dirname(path));
      for (const folder of made.toReversed()) makeFolder(folder);
      const fd = fs.openSync(path, "a", mode);
      unused = fd;
      if (isNew && mode !== undefined) fs.fchmodSync(fd, mode);
      const stats = fs.fstatSync(fd);
      const guard = AppendGuard.of(fd, path);
      if (durable && guard) for (const name of [guard.real, ...made]) syncFolder(dirname(name));
      [unused, this.#fd] = [this.#fd, fd];
      this.#stats = stats;
      this.#size = stats.size;
      this.#guard = guard;
      this.#leaseEnd = 0;
      return stats;
    } catch (error) {
      throw naming(error, this.path);
    } finally {
      if (unused >= 0) fs.closeSync(unused);
    }
  }
}

function workingFolder(): Stats | undefined {
  return mayAccess("read", ".") ? ifPossible(() => fs.statSync(".")) : undefined;
}

function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder, { recursive: isDeno });
  } catch (error) {
    tolerate("EEXIST")(error);
  }
}

function syncFolder(folder: string): void {
  try {
    const fd = fs.openSync(folder, "r");
    try {
      sync(fd);
    } finally {
      fs.closeSync(fd);
    }
  } catch (error) {
    // Windows cannot sync a folder, nor can a user who may not list it. One that is gone needs none.
    tolerate("EISDIR", "EPERM", "EACCES", "ENOENT")(error);
  }
}

function sync(fd: number): void {
  try {
    fs.fsyncSync(fd);
  } catch (error) {
    // A terminal or a pipe has nothing to sync.
    if (codeOf(error) !== "EINVAL") throw error;
  }
}
