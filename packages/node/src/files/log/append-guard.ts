// The appender's side of the protocol in commit-notice.ts.
import {
  existsSync,
  fstatSync,
  lstatSync,
  realpathSync,
  type Stats,
  statSync,
  unlinkSync,
} from "node:fs";
import { HeadraceError } from "@headrace/core";
import { sleep } from "@headrace/core/internal";
import { isAlive, lockPathOf } from "../../io/lock-folder.ts";
import { isSameFile } from "../../io/path.ts";
import { ifPossible, pathOfDescriptor, positionOfDescriptor } from "../../system/proc.ts";
import { mayAccess } from "../../system/runtime.ts";
import { type Notice, noticesIn, realClock, receiptIn } from "./commit-notice.ts";

const DELETED = " (deleted)";
const LONGEST_WAIT = 30_000;

/** Calls off any commit that is announced in a lock folder. Returns `false` if one must be waited for. */
function callOffCommits(lockPath: string): boolean {
  if (!mayAccess("read", lockPath) || !existsSync(lockPath)) return true;
  return noticesIn(lockPath).every(callOff);
}

function callOff({ tempPath, ticket }: Notice): boolean {
  if (mayAccess("write", tempPath)) ifPossible(() => unlinkSync(tempPath));
  // The right to write to a file does not bring the right to remove things from its folder.
  return !existsSync(tempPath) || !isAlive(ticket);
}

/** Yields for as long as `isClear` says no, so that the caller can pause in its own way. */
function* attempts(path: string, isClear: () => boolean): Generator<void> {
  for (let deadline: number | undefined; !isClear(); yield) {
    const now = realClock().now();
    deadline ??= now + LONGEST_WAIT;
    if (now < deadline) continue;
    const message = `An update of ${path} has been about to commit for ${LONGEST_WAIT / 1000} seconds, so what is added now could be lost. Resume or end the process that runs it.`;
    throw new HeadraceError("ERR_LOCKED", message, { path });
  }
}

/** Resolves once no update that has been announced so far can still replace the file. */
export async function stopCommits(path: string, lockPath: string, signal?: AbortSignal) {
  for (const _ of attempts(path, () => callOffCommits(lockPath))) await sleep(1, signal);
}

/** Finds out whether the writes to a descriptor have reached the file that has its name. */
export class AppendGuard {
  readonly #fd: number;
  readonly #stats: Stats;
  readonly #path: string;
  #real: string;
  #lockPath: string;
  #isUnlinked = false;

  /** Nothing replaces a pipe or a device. `path` leads to the file that was just opened. */
  static of(fd: number, path: string): AppendGuard | undefined {
    const stats = fstatSync(fd);
    return stats.isFile() ? new AppendGuard(fd, stats, path) : undefined;
  }

  private constructor(fd: number, stats: Stats, path: string) {
    this.#fd = fd;
    this.#stats = stats;
    this.#path = path;
    const resolved = () => (mayAccess("read", path) ? realpathSync.native(path) : path);
    this.#real = pathOfDescriptor(fd) ?? ifPossible(resolved) ?? path;
    this.#lockPath = lockPathOf(this.#real);
  }

  /** The file's own path, past any symlink, at the last look. */
  get real(): string {
    return this.#real;
  }

  /** Call it after a write. Resolves with the path of the file that has replaced this one, if any has. */
  async findReplacement(signal?: AbortSignal): Promise<string | undefined> {
    for (const _ of attempts(this.#path, () => this.#look())) await sleep(1, signal);
    return this.#replacement();
  }

  findReplacementSync(): string | undefined {
    for (const _ of attempts(this.#path, () => this.#look())) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
    return this.#replacement();
  }

  /** The same answer before a write, when there is no commit to cancel yet. */
  peekReplacement(): string | undefined {
    return this.#replacement(this.#locate());
  }

  /** How many of the last `count` bytes that were written to the descriptor the replacement lacks. */
  missed(count: number): number {
    // The receipt is left before the notice is withdrawn, so in this order one of them is found.
    const notices = mayAccess("read", this.#lockPath) ? noticesIn(this.#lockPath) : [];
    const stats = fstatSync(this.#fd);
    const read =
      notices.find(({ inode }) => inode === String(stats.ino))?.length ?? receiptIn(stats);
    // The size may include what others wrote later. When in doubt, twice is better than never.
    const end = positionOfDescriptor(this.#fd) || stats.size;
    return read === undefined ? count : Math.min(Math.max(end - read, 0), count);
  }

  #look(): boolean {
    for (;;) {
      if (!callOffCommits(this.#lockPath)) return false;
      const real = this.#locate();
      if (real === this.#real) return true;
      // The file or its folder was moved, as in a rotation. Its updates now use another lock.
      this.#real = real;
      this.#lockPath = lockPathOf(real);
    }
  }

  #locate(): string {
    const path = pathOfDescriptor(this.#fd);
    if (path === undefined) {
      this.#isUnlinked = fstatSync(this.#fd).nlink === 0;
      return this.#real;
    }
    // Unlike the count of links, this also shows a replaced file that has another hard link.
    this.#isUnlinked = path.endsWith(DELETED) && this.#whatIsAt(path) !== "this file";
    return this.#isUnlinked ? path.slice(0, -DELETED.length) : path;
  }

  #replacement(real = this.#real): string | undefined {
    if (!this.#isUnlinked) return;
    return this.#whatIsAt(real) === "another" || this.#isUnreachable() ? real : undefined;
  }

  /** `/dev/stdout` can lead to a file without a name, which its owner reads through a descriptor. */
  #isUnreachable(): boolean {
    if (fstatSync(this.#fd).nlink > 0 || !mayAccess("read", this.#path)) return false;
    const found = ifPossible(() => statSync(this.#path));
    return !found || !isSameFile(found, this.#stats);
  }

  #whatIsAt(path: string): "this file" | "another" | undefined {
    const stats = mayAccess("read", path) ? ifPossible(() => lstatSync(path)) : undefined;
    if (stats?.isFile()) return isSameFile(stats, this.#stats) ? "this file" : "another";
    return undefined;
  }
}
