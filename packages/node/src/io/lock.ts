import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { HeadraceError } from "@headrace/core";
import { sleep } from "@headrace/core/internal";
import { codeOf, naming } from "../system/system-error.ts";
import { makeFolders } from "./folders.ts";
import { evictIfDead, STALE_AFTER, Ticket } from "./lock-folder.ts";

export { isLockName, lockPathOf } from "./lock-folder.ts";

export interface LockOptions {
  /** How long to wait for another holder, in milliseconds. 0 is not at all. */
  timeout: number;
  signal?: AbortSignal | undefined;
  /** The caller's path, which errors name. */
  path: string;
  /** Syncs the folders that have to be made for the lock, since the file will be in them too. */
  durable?: boolean | undefined;
}

export interface Lock {
  /** Throws `ERR_LOCKED` if the lock was taken away. Call it just before a commit. */
  confirm(): void;
  release(): Promise<void>;
}

const LONGEST_PAUSE = 16;
// Contenders that clash try again, for this much longer than they would wait for a holder.
const CLASH_TIME = 2000;

/**
 * The one lock between processes. It is a folder with a ticket for each contender, named after its
 * process. A contender marks its own ticket as holding and then looks for other such marks, so of
 * two that try at once, at least one sees the other and steps back. Clearing away a dead holder
 * removes that one name, and so can never hit whoever came after it.
 */
export async function acquireLock(lockPath: string, options: LockOptions): Promise<Lock> {
  const { timeout, signal, path, durable } = options;
  signal?.throwIfAborted();
  const ticket = new Ticket(lockPath);
  const deadline = performance.now() + timeout;
  try {
    if (!existsSync(dirname(lockPath))) await makeFolders(dirname(lockPath), durable);
    // Without giving way once, a process that locks again and again would starve those that wait.
    for (let polite = timeout > 0; ; polite = false) {
      const outcome = tryToHold(ticket, lockPath, polite);
      if (outcome === "held") break;
      const limit = outcome === "taken" ? deadline : deadline + CLASH_TIME;
      if (outcome !== "gave way" && performance.now() >= limit) throw locked(lockPath, options);
      await sleep(outcome === "gave way" ? LONGEST_PAUSE : Math.random() * LONGEST_PAUSE, signal);
    }
  } catch (error) {
    ticket.remove();
    throw naming(error, path);
  }
  ticket.keepAlive();
  return {
    confirm() {
      if (ticket.isPlaced()) return;
      const message = `The lock on ${path} was removed or taken over while this process held it, so nothing was written. Try again.`;
      throw new HeadraceError("ERR_LOCKED", message, { path });
    },
    release: async () => ticket.remove(),
  };
}

type Outcome = "held" | "taken" | "gave way" | "clashed";

function tryToHold(ticket: Ticket, folder: string, polite: boolean): Outcome {
  try {
    ticket.place("waits");
    const rivals = ticket.rivals();
    if (rivals.has("holds")) return "taken";
    if (polite && rivals.has("waits")) return "gave way";
    ticket.changeTo("holds");
    if (!ticket.rivals().has("holds")) return "held";
    ticket.changeTo("waits");
    return "clashed";
  } catch (error) {
    // If the folder cannot even be made, the fault is with its parent and no wait will mend it.
    if ((error as NodeJS.ErrnoException).syscall === "mkdir") throw error;
    if (codeOf(error) === "ENOENT") return "clashed";
    // The folder is another user's, who has not opened it up yet or was killed.
    if (codeOf(error) === "EACCES") return evictIfDead(folder) ? "clashed" : "taken";
    throw error;
  }
}

function locked(lockPath: string, { path, timeout }: LockOptions): HeadraceError {
  const waited = timeout > 0 ? `was still in use after ${timeout} ms` : "is in use";
  const advice = timeout > 0 ? "Try again later, or raise lockTimeout" : "Wait for it to finish";
  return new HeadraceError(
    "ERR_LOCKED",
    `${path} ${waited}: another call or process holds its lock, ${lockPath}. ${advice}. ` +
      `A lock frees itself when its process ends, or ${STALE_AFTER / 1000} seconds later if that ran on another machine or in another container.`,
    { path },
  );
}
