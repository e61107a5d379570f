// How appenders (`append`, `openLog`) and updates (`update`, `updateLines`, `updateJson`) share a
// file without losing a record. This file describes the protocol and holds what both sides must
// agree on. The update's side is edit/commit-notice.ts, and the appender's is append-guard.ts.
//
// The two sides signal to each other through the file's *lock folder*, a hidden folder beside it.
// A *ticket* is a file in that folder whose name carries a message (see io/locks/lock-folder.ts).
//
// An update reads the file, writes a temp file and renames that over the original. Bytes that reach
// the original after the update last checked it would be lost with it. A lock around each record
// would prevent that, but costs more than the record does. So an appender takes no lock: it writes
// first, and checks afterwards. The steps below use three more terms:
//
// - A *notice* is a ticket of the kind "commits". It says that an update is about to rename.
// - A *lease* is the LEASE_MS after a check, during which a log may write without checking again.
// - A *receipt* is a number that an update leaves on the replaced file: how many bytes it read.
//
// The update, which holds the file's lock against other updates throughout:
//
// U1. Posts a notice with the original's inode, the length that it read, and the name of its temp
//     file. An appender that checks from now on will find the notice.
// U2. Waits for LEASE_MS, which outlasts every lease that began before the notice (see A3). If the
//     file was written recently, it also waits for a write that the system is still carrying out.
// U3. Fails if the original has changed, or if a stream is being appended (see S).
//     This catches every write so far, including those that no appender will check.
// U4. Renames the temp file over the original. This fails if an appender has removed it (see A1).
// U5. Leaves a receipt on the original, for appenders that have it open, and removes the notice.
//
// The appender, after a write:
//
// A1. Looks for a notice, and cancels that update by removing its temp file. This closes the race
//     with a write that falls between U3 and U4: the system orders the removal and the rename, so
//     either the update fails or it is already complete. An appender that may not remove files in
//     the folder waits for the update to end instead.
// A2. Checks that its file still has its name. If not, it opens the path again and repeats the
//     bytes that the update did not read. The appender may have been suspended for a whole update,
//     just before its write (the bytes are missing) or just after it (they were read). The length
//     in the notice or the receipt tells which. With neither, it repeats the whole write.
// A3. Now holds a lease, if it is a log: it skips A1 and A2 for each write that ends within
//     LEASE_MS of when A1 began. An update whose notice A1 did not see is still in U2 by then, so
//     U3 will see those writes. A busy log thus pays for one check in 2 ms, not one per record.
//
// A stream takes many writes, which are not kept and so cannot be repeated (append-stream.ts):
//
// S.  It places an "appends" ticket in the lock folder, does A1 once, and then writes. Each side
//     announces itself before it looks for the other, so at least one of them sees the other.
//
// Processes with different releases of Headrace may share a file, so this is a stored format.
import { type Stats, writeSync } from "node:fs";
import { dirname, sep } from "node:path";
import process from "node:process";
import { isTempName } from "../../io/commit/temp-file.ts";
import { type FoundTicket, ticketsIn } from "../../io/locks/lock-folder.ts";
import { ifPossible, ifReadable } from "../../system/proc.ts";
import { isDeno } from "../../system/runtime.ts";

/** A later release may lengthen an update's wait (U2), but never an appender's lease (A3). */
export const LEASE_MS = 2;

/**
 * The monotonic clock that leases are timed by. Fake timers replace the global `performance` with
 * one that stands still, under which a lease would never end. So `node:perf_hooks` is used.
 *
 * Deno keeps the global one, and so lacks that protection. Loading that module there has side
 * effects: it is slow, and adds Node's methods to the global `performance` (seen on 2.9).
 */
export function realClock(): { now(): number } {
  return isDeno ? performance : process.getBuiltinModule("node:perf_hooks").performance;
}

/** An update's announcement that it is about to replace a file (U1), as an appender finds it. */
export interface Notice {
  ticket: FoundTicket;
  /** The inode of the file that is to be replaced. */
  inode: string;
  /** How many bytes of that file the update read. */
  length: number;
  tempPath: string;
}

/** The notices in the lock folder at `lockPath`. A missing or unreadable folder has none. */
export function noticesIn(lockPath: string): Notice[] {
  const tickets = ifReadable(lockPath, () => ticketsIn(lockPath)) ?? [];
  return tickets.flatMap((ticket) => {
    const [inode = "", length, temp = ""] = ticket.details;
    if (ticket.kind !== "commits" || !isTempName(temp)) return [];
    return [{ ticket, inode, length: Number(length), tempPath: dirname(lockPath) + sep + temp }];
  });
}

/**
 * A receipt (U5) must last for as long as any appender has the replaced file open, and must not
 * litter the folder. So it is stored in that file's access time, as milliseconds after this date.
 * Nobody sees the odd time, since the file has no name left.
 *
 * This assumes that the file system can store such a date, and that reads leave a future access
 * time alone, as they do under Linux's default `relatime`. Where the date is lost, the appender
 * finds no receipt and repeats its whole write, so a record may be doubled but is not lost.
 */
export const RECEIPT_EPOCH: number = Date.UTC(2100, 0);

/** How many bytes of a replaced file the update read, if it left a receipt. */
export function receiptIn({ atimeMs }: Stats): number | undefined {
  return atimeMs >= RECEIPT_EPOCH ? Math.round(atimeMs - RECEIPT_EPOCH) : undefined;
}

/**
 * Blocks until another process's write to this file is complete. On Linux, a file's size can show
 * half of a write that is in progress. A write of no bytes changes nothing, but queues behind it.
 * An update calls this at the end of U2, and a log calls it before it ends a torn line.
 */
export function blockUntilWriteEnds(fd: number): void {
  ifPossible(() => writeSync(fd, new Uint8Array(0)));
}
