import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { HeadraceError } from "@headrace/core";
import { sleep } from "@headrace/core/internal";
import { codeOf, withPath } from "../../system/system-error.ts";
import { makeFolders } from "../paths/folders.ts";
import { evictIfDead, STALE_AFTER_MS, Ticket } from "./lock-folder.ts";

export { isLockName, lockPathOf } from "./lock-folder.ts";

export interface LockOptions {
  /** How long to wait for another holder, in milliseconds. 0 means not to wait. */
  timeout: number;
  signal?: AbortSignal | undefined;
  /** The path of the locked file as the caller gave it, for use in error messages. */
  path: string;
  /** Syncs the folders that have to be made for the lock, since the file will be in them too. */
  durable?: boolean | undefined;
}

export interface Lock {
  /** Throws `ERR_LOCKED` if the lock was taken away. Call it just before a commit. */
  confirm(): void;
  release(): Promise<void>;
}

const MAX_PAUSE_MS = 16;
// When two contenders collide (step 4 below), both may back off and leave the lock free. So even a
// caller with a timeout of 0 tries again, for up to this long past its deadline.
const COLLISION_GRACE_MS = 2000;

/**
 * Takes a file's lock against other processes, for updates and partial files. The runtimes have no
 * common `flock`, so the lock is built from tickets: small files in a lock folder, whose names say
 * which process waits for the lock or holds it (see lock-folder.ts). A contender:
 *
 * 1. Places a "waits" ticket. If another live ticket says "holds", it pauses and starts again.
 * 2. On its first try only, pauses if another ticket says "waits". Otherwise a process that locks
 *    in a loop would always be back before those that sleep, and starve them.
 * 3. Renames its ticket to "holds", and lists the folder again. Two contenders can both have passed
 *    step 1, but each renames before it lists, so at least one of them sees the other.
 * 4. Has the lock if it sees no other "holds". If it does see one, it goes back to "waits" and
 *    pauses for a random time, so that the two do not collide again.
 *
 * Each listing deletes the tickets of dead processes. With a single lock file, that would be a
 * race: two contenders find it stale, and the slower deletes the fresh lock of the faster. A
 * ticket's name is never used twice, so deleting a dead one cannot hit a live one.
 */
export async function acquireLock(lockPath: string, options: LockOptions): Promise<Lock> {
  const { timeout, signal, path, durable } = options;
  signal?.throwIfAborted();
  const ticket = new Ticket(lockPath);
  const deadline = performance.now() + timeout;
  try {
    if (!existsSync(dirname(lockPath))) await makeFolders(dirname(lockPath), durable);
    for (let letsOthersFirst = timeout > 0; ; letsOthersFirst = false) {
      const outcome = tryAcquire(ticket, lockPath, letsOthersFirst);
      if (outcome === "acquired") break;
      const limit = outcome === "busy" ? deadline : deadline + COLLISION_GRACE_MS;
      if (outcome !== "yielded" && performance.now() >= limit) throw lockedError(lockPath, options);
      await sleep(outcome === "yielded" ? MAX_PAUSE_MS : Math.random() * MAX_PAUSE_MS, signal);
    }
  } catch (error) {
    ticket.remove();
    throw error === signal?.reason ? error : withPath(error, path);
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

/** "busy" is the pause of step 1 above, "yielded" that of step 2, and "collided" that of step 4. */
type Outcome = "acquired" | "busy" | "yielded" | "collided";

function tryAcquire(ticket: Ticket, folder: string, letsOthersFirst: boolean): Outcome {
  try {
    ticket.place("waits");
    const others = ticket.otherKinds();
    if (others.has("holds")) return "busy";
    if (letsOthersFirst && others.has("waits")) return "yielded";
    ticket.changeTo("holds");
    if (!ticket.otherKinds().has("holds")) return "acquired";
    ticket.changeTo("waits");
    return "collided";
  } catch (error) {
    // If the folder cannot even be made, the fault is with its parent and no wait will mend it.
    if ((error as NodeJS.ErrnoException).syscall === "mkdir") throw error;
    // Another process removed the empty folder, or took this ticket for a dead one.
    if (codeOf(error) === "ENOENT") return "collided";
    // The lock folder belongs to another user, whose process has not set the folder's mode yet or
    // was killed before it could.
    if (codeOf(error) === "EACCES") return evictIfDead(folder) ? "collided" : "busy";
    throw error;
  }
}

function lockedError(lockPath: string, { path, timeout }: LockOptions): HeadraceError {
  const waited = timeout > 0 ? `was still in use after ${timeout} ms` : "is in use";
  const advice = timeout > 0 ? "Try again later, or raise lockTimeout" : "Wait for it to finish";
  return new HeadraceError(
    "ERR_LOCKED",
    `${path} ${waited}: another call or process holds its lock, ${lockPath}. ${advice}. ` +
      `A lock frees itself when its process ends, or ${STALE_AFTER_MS / 1000} seconds later if that ran on another machine or in another container.`,
    { path },
  );
}
