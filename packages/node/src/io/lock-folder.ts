// The hidden folder beside a file in which processes leave tickets: empty files whose names say who
// is doing what. Earlier releases share it, and pass over tickets of a kind that they do not know.
//
// All calls are synchronous: each is a quick change to a folder, and none can be under way in
// another thread while the exit hook clears up.
import { Buffer } from "node:buffer";
import {
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeSync,
} from "node:fs";
import { basename, dirname, sep } from "node:path";
import { atExit } from "../system/at-exit.ts";
import { crypto } from "../system/builtins.ts";
import { codeOf, tolerate } from "../system/system-error.ts";
import { ownerState, ownerTag } from "./owner.ts";

// A process on another machine or in another container cannot be looked up. It shows that it
// lives by touching its ticket, and counts as dead when it has not done so for this long.
export const STALE_AFTER = 20_000;
const HEARTBEAT = 2000;

const SUFFIX = ".headrace-lock";
const { O_CREAT, O_DIRECTORY = 0, O_NOFOLLOW = 0, O_RDONLY, O_TRUNC, O_WRONLY } = constants;

/** Where a file's lock goes. Names so long that they are cut alike share one, which is safe. */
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

const TICKET = /^(waits|holds|commits|appends)-[0-9a-f]{12}-(.+)$/;

/** The tickets of the living and the dead alike. */
export function ticketsIn(folder: string): FoundTicket[] {
  return readdirSync(folder).flatMap((name) => {
    const [, kind, rest] = TICKET.exec(name) ?? [];
    const [owner, ...details] = rest?.split("+") ?? [];
    return owner ? [{ path: folder + sep + name, kind: kind as TicketKind, owner, details }] : [];
  });
}

/** `now` gives the time by the clock that stamps the folder's files. */
export function isAlive({ owner, path }: FoundTicket, now: () => number = Date.now): boolean {
  const state = ownerState(owner);
  if (state !== "unknown") return state === "alive";
  const touched = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  // A date in the future is from before the clock was set back. A live owner would have renewed it.
  return touched !== undefined && Math.abs(now() - touched) < STALE_AFTER;
}

/** A ticket of this process. It goes when it is removed, at exit, or once a rival finds it dead. */
export class Ticket {
  readonly #folder: string;
  readonly #id = `${crypto().randomBytes(6).toString("hex")}-${ownerTag()}`;
  readonly #forgetExit = atExit(() => this.remove());
  #path = "";
  #heartbeat: ReturnType<typeof setInterval> | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /**
   * Puts the ticket in the folder, or renews its date. `ENOENT` calls for another try: the last one
   * out removes the folder, which may be just after this one found it.
   */
  place(kind: TicketKind, details: (string | number)[] = []): void {
    makeFolder(this.#folder);
    this.#path = [this.#pathOf(kind), ...details].join("+");
    closeSync(openSync(this.#path, O_WRONLY | O_CREAT | O_TRUNC | O_NOFOLLOW));
  }

  changeTo(kind: TicketKind): void {
    renameSync(this.#path, this.#pathOf(kind));
    this.#path = this.#pathOf(kind);
  }

  keepAlive(): void {
    this.#heartbeat = setInterval(() => attempt(() => this.#touch()), HEARTBEAT).unref();
  }

  isPlaced(): boolean {
    return existsSync(this.#path);
  }

  /** The kinds of the other live tickets. Removes the dead ones. */
  rivals(): Set<TicketKind> {
    const kinds = new Set<TicketKind>();
    // The file server stamps both tickets, so machines need not agree on the time.
    const now = () => statSync(this.#path).mtimeMs;
    for (const ticket of ticketsIn(this.#folder)) {
      if (ticket.path === this.#path) continue;
      if (isAlive(ticket, now)) kinds.add(ticket.kind);
      else attempt(() => unlinkSync(ticket.path));
    }
    return kinds;
  }

  remove(): void {
    clearInterval(this.#heartbeat);
    this.#forgetExit();
    if (this.#path) attempt(() => unlinkSync(this.#path));
    attempt(() => rmdirSync(this.#folder));
  }

  #pathOf(kind: TicketKind): string {
    return `${this.#folder}${sep}${kind}-${this.#id}`;
  }

  #touch(): void {
    const fd = openSync(this.#path, O_WRONLY | O_NOFOLLOW);
    attempt(() => writeSync(fd, "."));
    closeSync(fd);
  }
}

/** Whoever may replace the file may also queue for it, whatever this process's user and umask. */
function makeFolder(folder: string): void {
  try {
    mkdirSync(folder);
  } catch (error) {
    tolerate("EEXIST")(error);
    return;
  }
  attempt(() => {
    const { uid, gid, mode } = statSync(dirname(folder));
    // By descriptor, so that root never gives away something else that has taken the name.
    const fd = openSync(folder, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
    attempt(() => fchownSync(fd, uid, gid)) || attempt(() => fchownSync(fd, -1, gid));
    // Whoever can reach the file may read the tickets.
    attempt(() => fchmodSync(fd, (mode & 0o2777) | ((mode & 0o111) << 2) | 0o700));
    closeSync(fd);
  });
}

/**
 * Gets a folder out of the way that this user may not write to, if nobody in it is alive. Earlier
 * releases leave one when root is killed in a user's folder. Returns whether the name is now free.
 */
export function evictIfDead(folder: string): boolean {
  if (attempt(() => rmdirSync(folder))) return true;
  try {
    const { ino } = lstatSync(folder);
    const tickets = ticketsIn(folder);
    if (tickets.length === 0 || tickets.some((ticket) => isAlive(ticket))) return false;
    // Only its owner can empty it, so it is moved aside. All who have found it dead pick the same
    // name. So the second rename fails, and cannot hit the folder that the first has made since.
    renameSync(folder, `${dirname(folder)}${sep}.stale-${ino}${SUFFIX}`);
    return true;
  } catch (error) {
    tolerate("ENOENT", "ENOTEMPTY", "EEXIST", "EACCES", "EPERM")(error);
    return codeOf(error) === "ENOENT";
  }
}

/** For steps whose failure changes nothing: someone else has done it, or the next one will. */
function attempt(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}
