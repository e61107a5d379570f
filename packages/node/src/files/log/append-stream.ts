import { constants, existsSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { dirname } from "node:path";
import { HeadraceError } from "@headrace/core";
import { ignore, onAbort } from "@headrace/core/internal";
import { lockPathOf, Ticket } from "../../io/locks/lock-folder.ts";
import { inTurn } from "../../io/locks/turns.ts";
import { makeFolders } from "../../io/paths/folders.ts";
import { findTarget } from "../../io/paths/target.ts";
import type { WriteSettings, Written } from "../../io/write-options.ts";
import { mayAccess } from "../../system/runtime.ts";
import { codeOf, withPath } from "../../system/system-error.ts";
import { writeData } from "../write.ts";
import { AppendGuard, cancelCommits } from "./append-guard.ts";

/**
 * The part of `append` for streams and large data, which take many writes. Those bytes are not
 * kept, so they cannot be written again if an update replaces the file. Instead, this keeps a
 * marker file (a ticket) in the file's lock folder, and any update that finds the ticket fails.
 * This is step S of update-protocol.ts.
 */
export async function appendStream(
  path: string,
  data: unknown,
  settings: WriteSettings,
): Promise<Written> {
  const stop = new AbortController();
  const { signal } = stop;
  const stopListening = onAbort(settings.signal, (reason) => stop.abort(reason));
  const fail = (error: unknown) => stop.abort(withPath(error, path));
  let ticket: Ticket | undefined;
  /** Is opened only if no ticket could be placed, to tell afterwards if the file was replaced. */
  let handle: FileHandle | undefined;

  async function announce(): Promise<void> {
    signal.throwIfAborted();
    // `true` says that the file will be written in place, so nothing is renamed onto it.
    const { real, special } = await findTarget(path, "replace", true);
    if (special) return;
    if (!existsSync(dirname(real))) await makeFolders(dirname(real), settings.durable);
    const lockPath = lockPathOf(real);
    ticket = placeTicket(lockPath);
    if (ticket) await cancelCommits(path, lockPath, signal);
    // Without a ticket, all that can be done is to notice a replacement afterwards.
    else handle = await open(real, constants.O_WRONLY).catch(() => undefined);
  }

  // The ticket is placed in a turn of its own, just ahead of the write's. Placing it at once would
  // fail an update that this process started earlier, and that is still in the path's queue.
  const announced = inTurn(path, signal, () => announce().catch(fail)).catch(fail);
  try {
    const written = await writeData(path, data, { ...settings, signal }, { position: "end" });
    const guard = handle && AppendGuard.of(handle.fd, path);
    if (await guard?.checkAfterWrite(signal)) throw replaced(path);
    return written;
  } finally {
    stopListening();
    // If the write failed early, `announce` may still be waiting for its turn.
    if (!ticket && !handle) stop.abort();
    await announced;
    ticket?.remove();
    await handle?.close().catch(ignore);
  }
}

/** Returns nothing if this process may not write in the folder, or if the disk is full. */
function placeTicket(lockPath: string): Ticket | undefined {
  if (!mayAccess("read", dirname(lockPath)) || !mayAccess("write", lockPath)) return;
  const ticket = new Ticket(lockPath);
  for (let tries = 0; tries < 100; tries++) {
    try {
      ticket.place("appends");
      ticket.keepAlive();
      return ticket;
    } catch (error) {
      // `ENOENT` means that another process has just removed the empty lock folder.
      if (codeOf(error) !== "ENOENT") break;
    }
  }
  ticket.remove();
  return undefined;
}

function replaced(path: string): HeadraceError {
  return new HeadraceError(
    "ERR_SOURCE_CHANGED",
    `${path} was replaced while a stream was being appended to it, so it may lack the end of that data. ` +
      "Give this process the right to write in the file's folder, or append one string or byte array at a time.",
    { path },
  );
}
