// The update's side of the protocol that keeps concurrent appends from being lost. Read
// log/update-protocol.ts first: it explains the steps U1 to U5. rewrite.ts runs them in order.
import { readdirSync, type Stats, statSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { basename, dirname, sep } from "node:path";
import process from "node:process";
import { ignore, sleep } from "@headrace/core/internal";
import { isTempName } from "../../io/commit/temp-file.ts";
import { lockPathOf, Ticket } from "../../io/locks/lock-folder.ts";
import { isSameFile } from "../../io/paths/path.ts";
import { ifPossible, pathOfDescriptor } from "../../system/proc.ts";
import { blockUntilWriteEnds, LEASE_MS, RECEIPT_EPOCH, realClock } from "../log/update-protocol.ts";

// If the file's last write is older than this, its appender is assumed to have finished checking
// that write, so the update leaves no receipt (U5).
const RECENT_WRITE_MS = 60_000;

/** Tells appenders that the holder of a file's lock is about to replace the file. */
export class CommitNotice {
  readonly #realPath: string;
  readonly #stats: Stats | undefined;
  #ticket: Ticket | undefined;
  #postedAt = 0;
  /** The file that is to be replaced. It is opened only if an appender may be in mid-write. */
  #original: FileHandle | undefined;

  /** `stats` describe the file as the update read it, and are missing if there was no file. */
  constructor(realPath: string, stats: Stats | undefined) {
    this.#realPath = realPath;
    this.#stats = stats;
  }

  /** U1. Call it before the temp file is synced, so that the wait of U2 overlaps with the sync. */
  async post(temp: FileHandle): Promise<void> {
    // An update that makes a new file has no original, and posts zeros.
    const { ino = 0, size = 0 } = this.#stats ?? {};
    const tempName = await nameOf(temp, dirname(this.#realPath));
    this.#ticket = new Ticket(lockPathOf(this.#realPath));
    this.#ticket.place("commits", [ino, size, tempName]);
    this.#ticket.keepAlive();
    this.#postedAt = realClock().now();
    // Windows does not rename over an open file, which by itself keeps appenders safe there.
    if (this.#stats && wasRecentlyWritten(this.#stats) && process.platform !== "win32") {
      this.#original = await open(this.#realPath, "r+").catch(() => undefined);
    }
  }

  /**
   * U2. Waits out the time in which a log may write without looking for the notice. Afterwards,
   * the file's size includes every such write, so U3 will see it.
   */
  async waitForLeases(): Promise<void> {
    const left = this.#postedAt + LEASE_MS - realClock().now();
    // Timers count whole milliseconds, and so can fire up to one early.
    if (left > 0) await sleep(Math.ceil(left) + 1);
    if (this.#original) blockUntilWriteEnds(this.#original.fd);
  }

  /** The part of U3 that looks for a stream that is being appended. Call `post` first. */
  isStreamAppending(): boolean {
    return this.#ticket!.otherKinds().has("appends");
  }

  /**
   * U5. Leaves the receipt and removes the notice. Call it whether or not the rename took place. It
   * never rejects.
   */
  async withdraw(): Promise<void> {
    // Only a file's owner may set its times. Without a receipt, an appender repeats its write.
    if (this.#original) await leaveReceipt(this.#original, this.#stats!).catch(ignore);
    this.#ticket?.remove();
    await this.#original?.close().catch(ignore);
  }
}

/** A `ctime` after the `mtime` shows that the last change was no write but, say, a rename. */
function wasRecentlyWritten({ mtimeMs, ctimeMs }: Stats): boolean {
  return ctimeMs <= mtimeMs && Date.now() - mtimeMs < RECENT_WRITE_MS;
}

async function leaveReceipt(original: FileHandle, asRead: Stats): Promise<void> {
  const now = await original.stat();
  // A file that still has a name was not replaced, or has another hard link. Its times must stay.
  if (now.nlink > 0 || !isSameFile(now, asRead)) return;
  // `utimes` sets the modification time too, in seconds as a double, which cannot hold it exactly.
  // Passing the middle of its millisecond keeps rounding from moving it into the one before.
  const mtime = (Math.floor(now.mtimeMs) + 0.5) / 1000;
  await original.utimes((RECEIPT_EPOCH + asRead.size) / 1000, mtime);
}

/**
 * The name of an open temp file: from `/proc` where there is one, or else by searching its folder.
 * Is empty if neither works, and appenders ignore such a notice.
 */
async function nameOf(temp: FileHandle, folder: string): Promise<string> {
  const path = pathOfDescriptor(temp.fd);
  if (path) return basename(path);
  const stats = await temp.stat();
  const isTemp = (name: string) => {
    const other = isTempName(name) && statSync(folder + sep + name, { throwIfNoEntry: false });
    return other && isSameFile(other, stats);
  };
  return ifPossible(() => readdirSync(folder).find(isTemp)) ?? "";
}
