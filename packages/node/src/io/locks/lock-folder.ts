// The lock folder of a file is the hidden folder `.NAME.headrace-lock` beside it. Processes
// announce what they are doing with the file by leaving *tickets* there: files whose names carry
// the message. There are four kinds:
//
//   waits    wants the lock                 (lock.ts)
//   holds    has the lock, or is taking it  (lock.ts)
//   commits  is about to replace the file   (files/log/update-protocol.ts)
//   appends  is appending a stream to it    (files/log/update-protocol.ts)
//
// A ticket's name also identifies its process, so anyone can clear away the tickets of a dead one.
// The first ticket makes the folder, and the last one removes it. Earlier releases of Headrace use
// the same folder, and ignore tickets of a kind that they do not know.
//
// All calls are synchronous: each is a quick change to a folder, and none can be under way in
// another thread while the exit hook clears up.
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { basename, dirname, sep } from "node:path";
import { atExit } from "../../system/at-exit.ts";
import { crypto } from "../../system/builtins.ts";
import { ifPossible } from "../../system/proc.ts";
import { codeOf, tolerate } from "../../system/system-error.ts";
import { ownerState, ownerTag } from "./owner.ts";

// A process on another machine or in another container cannot be looked up. It shows that it lives
// by touching its ticket, and counts as dead when it has not done so for this long.
export const STALE_AFTER_MS = 20_000;
// How often a process touches its ticket.
const HEARTBEAT_MS = 2000;

const SUFFIX = ".headrace-lock";
const { O_CREAT, O_DIRECTORY = 0, O_NOFOLLOW = 0, O_RDONLY, O_TRUNC, O_WRONLY } = fs.constants;

/**
 * The path of a file's lock folder. A long name is cut to fit, so two files can share one lock.
 * That is safe: it only makes one wait for the other.
 */
export function lockPathOf(file: string): string {
  const name = [...basename(file)];
  while (Buffer.byteLength(name.join("")) > 200) name.pop();
  return `${dirname(file)}${sep}.${name.join("")}${SUFFIX}`;
}

export function isLockName(name: string): boolean {
  return name.startsWith(".") && name.endsWith(SUFFIX);
}

export type TicketKind = "waits" | "holds" | "commits" | "appends";

/** A ticket as it is found in the folder, under the name `KIND-RANDOM-OWNER+DETAIL+DETAIL`. */
export interface FoundTicket {
  path: string;
  kind: TicketKind;
  owner: string;
  details: string[];
}

const TICKET_NAME = /^(waits|holds|commits|appends)-[0-9a-f]{12}-(.+)$/;

/** All the tickets in a lock folder, including those of dead processes. */
export function ticketsIn(folder: string): FoundTicket[] {
  return fs.readdirSync(folder).flatMap((name) => {
    const [, kind, rest] = TICKET_NAME.exec(name) ?? [];
    const [owner, ...details] = rest?.split("+") ?? [];
    return owner ? [{ path: folder + sep + name, kind: kind as TicketKind, owner, details }] : [];
  });
}

/** Whether a ticket's process still runs. `now` reads the clock that stamps the folder's files. */
export function isAlive({ owner, path }: FoundTicket, now: () => number = Date.now): boolean {
  const state = ownerState(owner);
  if (state !== "unknown") return state === "alive";
  const touched = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  // A date in the future is from before the clock was set back. A live owner would have renewed it.
  return touched !== undefined && Math.abs(now() - touched) < STALE_AFTER_MS;
}

/**
 * A ticket of this process. Its file is deleted by `remove`, at exit, or by another process that
 * takes this one for dead.
 */
export class Ticket {
  readonly #folder: string;
  readonly #id = `${crypto().randomBytes(6).toString("hex")}-${ownerTag()}`;
  readonly #cancelExitHook = atExit(() => this.remove());
  #path = "";
  #heartbeat: ReturnType<typeof setInterval> | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /**
   * Puts the ticket in the folder, or renews its date. Try again after `ENOENT`: another process
   * can remove the empty folder between the two steps here.
   */
  place(kind: TicketKind, details: (string | number)[] = []): void {
    makeFolder(this.#folder);
    this.#path = [this.#pathOf(kind), ...details].join("+");
    fs.closeSync(fs.openSync(this.#path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW));
  }

  changeTo(kind: TicketKind): void {
    fs.renameSync(this.#path, this.#pathOf(kind));
    this.#path = this.#pathOf(kind);
  }

  /** Touches the ticket regularly, for processes that cannot look this one up. */
  keepAlive(): void {
    this.#heartbeat = setInterval(() => ifPossible(() => this.#touch()), HEARTBEAT_MS).unref();
  }

  isPlaced(): boolean {
    return fs.existsSync(this.#path);
  }

  /** Returns the kinds of the other live tickets in the folder, and deletes the dead tickets. */
  otherKinds(): Set<TicketKind> {
    const kinds = new Set<TicketKind>();
    // The date of this ticket, which was just placed, serves as the current time. The file server
    // stamps all the tickets, so the machines' clocks need not agree.
    const now = () => fs.statSync(this.#path).mtimeMs;
    for (const ticket of ticketsIn(this.#folder)) {
      if (ticket.path === this.#path) continue;
      if (isAlive(ticket, now)) kinds.add(ticket.kind);
      else ifPossible(() => fs.unlinkSync(ticket.path));
    }
    return kinds;
  }

  remove(): void {
    clearInterval(this.#heartbeat);
    this.#cancelExitHook();
    if (this.#path) ifPossible(() => fs.unlinkSync(this.#path));
    // This fails, as it should, while the folder holds other tickets.
    ifPossible(() => fs.rmdirSync(this.#folder));
  }

  #pathOf(kind: TicketKind): string {
    return `${this.#folder}${sep}${kind}-${this.#id}`;
  }

  /**
   * Renews the ticket's date by writing a byte. A write, unlike `utimes`, is stamped by the file
   * server's clock.
   */
  #touch(): void {
    const fd = fs.openSync(this.#path, O_WRONLY | O_NOFOLLOW);
    ifPossible(() => fs.writeSync(fd, "."));
    fs.closeSync(fd);
  }
}

/**
 * Makes the lock folder with the owner and mode of its parent, whatever this process's user and
 * umask. So whoever may replace the file may also place a ticket.
 */
function makeFolder(folder: string): void {
  try {
    fs.mkdirSync(folder);
  } catch (error) {
    tolerate("EEXIST")(error);
    return;
  }
  ifPossible(() => {
    const { uid, gid, mode } = fs.statSync(dirname(folder));
    // The changes go through a descriptor that follows no symlink, so that root never gives away
    // something else that has taken the folder's name.
    const fd = fs.openSync(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    // Only root may set the owner, but others may still be able to set the group. So the group is
    // set by itself first: -1 leaves the owner as it is.
    ifPossible(() => fs.fchownSync(fd, -1, gid));
    ifPossible(() => fs.fchownSync(fd, uid, gid));
    // Each execute bit adds a read bit, so that whoever can reach the file may list the tickets.
    ifPossible(() => fs.fchmodSync(fd, (mode & 0o2777) | ((mode & 0o111) << 2) | 0o700));
    fs.closeSync(fd);
  });
}

/**
 * Removes or moves aside a lock folder that this user may not write to, unless it holds a live
 * ticket. Earlier releases of Headrace leave such a folder when a process of root is killed in a
 * user's folder. Returns whether the name is now free.
 */
export function evictIfDead(folder: string): boolean {
  const removeIfEmpty = () => {
    fs.rmdirSync(folder);
    return true;
  };
  if (ifPossible(removeIfEmpty)) return true;
  try {
    const { ino } = fs.lstatSync(folder);
    const tickets = ticketsIn(folder);
    if (tickets.length === 0 || tickets.some((ticket) => isAlive(ticket))) return false;
    // Only the folder's owner can empty it, so it is moved aside. Two processes may both have found
    // it dead. They pick the same new name, so the slower one's rename fails, and cannot move the
    // fresh lock folder that the faster one has made since.
    fs.renameSync(folder, `${dirname(folder)}${sep}.stale-${ino}${SUFFIX}`);
    return true;
  } catch (error) {
    tolerate("ENOENT", "ENOTEMPTY", "EEXIST", "EACCES", "EPERM")(error);
    return codeOf(error) === "ENOENT";
  }
}
