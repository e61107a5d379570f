// An update renames a new file over the old one. Bytes that reach the old one after the update's
// last look at it would be gone, and a lock around every record would cost more than the record.
// So an appender writes first and asks afterwards. This is the update's side, and append-guard.ts
// is the appender's.
//
// 1. The update posts a notice in the lock folder, waits for LEASE, checks that the file is
//    unchanged, and renames.
// 2. After a write, an appender looks for a notice. It calls that commit off by removing the
//    update's temp file, which either comes before the rename or finds it done.
// 3. Having looked, it skips the look after every write that ends within LEASE. Any later update
//    has yet to make its check by then, and will see those writes.
// 4. An appender whose file has been replaced adds to the new one what the update did not read. It
//    may have been suspended for the whole update, just before its write or just after. To tell
//    which, it needs the length that the update read: the receipt.
import { readdirSync, type Stats, statSync, writeSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { basename, dirname, sep } from "node:path";
import process from "node:process";
import { ignore, sleep } from "@headrace/core/internal";
import { type FoundTicket, lockPathOf, Ticket, ticketsIn } from "../../io/lock-folder.ts";
import { isSameFile } from "../../io/path.ts";
import { isTempName } from "../../io/temp-file.ts";
import { ifPossible, pathOfDescriptor } from "../../system/proc.ts";
import { isDeno } from "../../system/runtime.ts";

/** In milliseconds. A later release may lengthen an update's wait, but never an appender's lease. */
export const LEASE = 2;

/** A monotonic clock in milliseconds. Test runners replace the global one with one that stands still. */
export function realClock(): { now(): number } {
  return isDeno ? performance : process.getBuiltinModule("node:perf_hooks").performance;
}

// The receipt is in the notice while that is up. After that it must last for as long as an appender
// has the old file open, and not litter the folder. So it is kept in the old file's access time, as
// milliseconds after this date. That file has no name left, and reads leave a future date alone.
const RECEIPT_EPOCH = Date.UTC(2100, 0);
// A write that is older than this has long been checked by its appender.
const RECENT = 60_000;

/** A notice as an appender finds it. */
export interface Notice {
  ticket: FoundTicket;
  /** Of the file that is to be replaced. */
  inode: string;
  length: number;
  tempPath: string;
}

export function noticesIn(lockPath: string): Notice[] {
  const tickets = ifPossible(() => ticketsIn(lockPath)) ?? [];
  return tickets.flatMap((ticket) => {
    const [inode = "", length, temp = ""] = ticket.details;
    if (ticket.kind !== "commits" || !isTempName(temp)) return [];
    return [{ ticket, inode, length: Number(length), tempPath: dirname(lockPath) + sep + temp }];
  });
}

/** How much of a replaced file the update read, if it has left a receipt in it. */
export function receiptIn({ atimeMs }: Stats): number | undefined {
  return atimeMs >= RECEIPT_EPOCH ? Math.round(atimeMs - RECEIPT_EPOCH) : undefined;
}

/** Tells appenders that the holder of a file's lock is about to replace it. */
export class CommitNotice {
  readonly #real: string;
  readonly #stats: Stats | undefined;
  #ticket: Ticket | undefined;
  #postedAt = 0;
  /** The file that is to be replaced, if an appender may be at work on it. */
  #old: FileHandle | undefined;

  /** `stats` are of the file as the update read it. */
  constructor(real: string, stats: Stats | undefined) {
    this.#real = real;
    this.#stats = stats;
  }

  /** Call it before the temp file is synced, so that the two waits overlap. */
  async post(temp: FileHandle): Promise<void> {
    const { ino = 0, size = 0 } = this.#stats ?? {};
    const name = await nameOf(temp, dirname(this.#real));
    this.#ticket = new Ticket(lockPathOf(this.#real));
    this.#ticket.place("commits", [ino, size, name]);
    this.#ticket.keepAlive();
    this.#postedAt = realClock().now();
    // Windows does not rename over an open file, which also keeps appenders safe there.
    if (this.#stats && wasJustWrittenTo(this.#stats) && process.platform !== "win32") {
      this.#old = await open(this.#real, "r+").catch(() => undefined);
    }
  }

  /** Waits until the file shows every write that will not be checked. */
  async outwaitLeases(): Promise<void> {
    const left = this.#postedAt + LEASE - realClock().now();
    // Timers count whole milliseconds, and so can fire up to one early.
    if (left > 0) await sleep(Math.ceil(left) + 1);
    if (this.#old) awaitWriteInProgress(this.#old.fd);
  }

  isStreamAppending(): boolean {
    return this.#ticket!.rivals().has("appends");
  }

  /** Leaves the receipt if the file has been replaced. Never rejects. */
  async withdraw(): Promise<void> {
    // Only a file's owner may set its times. Without a receipt, an appender repeats its write.
    if (this.#old) await leaveReceipt(this.#old, this.#stats!).catch(ignore);
    this.#ticket?.remove();
    await this.#old?.close().catch(ignore);
  }
}

/**
 * Linux lets a file's size show half of a write that is in progress. A write of no bytes changes
 * nothing, but queues behind that one.
 */
export function awaitWriteInProgress(fd: number): void {
  ifPossible(() => writeSync(fd, new Uint8Array(0)));
}

/** A file that was put in place by a rename has changed after its last write. */
function wasJustWrittenTo({ mtimeMs, ctimeMs }: Stats): boolean {
  return ctimeMs <= mtimeMs && Date.now() - mtimeMs < RECENT;
}

async function leaveReceipt(old: FileHandle, read: Stats): Promise<void> {
  const now = await old.stat();
  if (now.nlink > 0 || !isSameFile(now, read)) return;
  // Both times must be set, and a double cannot hold nanoseconds. This keeps the millisecond.
  await old.utimes((RECEIPT_EPOCH + read.size) / 1000, (Math.floor(now.mtimeMs) + 0.5) / 1000);
}

async function nameOf(temp: FileHandle, folder: string): Promise<string> {
  const path = pathOfDescriptor(temp.fd);
  if (path) return basename(path);
  const stats = await temp.stat();
  const isIt = (name: string) => {
    const other = isTempName(name) && statSync(folder + sep + name, { throwIfNoEntry: false });
    return other && isSameFile(other, stats);
  };
  return ifPossible(() => readdirSync(folder).find(isIt)) ?? "";
}
