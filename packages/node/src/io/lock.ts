import { Buffer } from "node:buffer";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  statSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, sep } from "node:path";
import { HeadraceError } from "@headrace/core";
import { sleep } from "@headrace/core/internal";
import { atExit } from "./at-exit.ts";
import { crypto } from "./builtins.ts";
import { ownerState, ownerTag } from "./owner.ts";
import { codeOf, naming, tolerate } from "./system-error.ts";

export interface LockOptions {
  /** How long to wait for another holder, in milliseconds. 0 is not at all. */
  timeout: number;
  signal?: AbortSignal | undefined;
  /** The caller's path, which errors name. */
  path: string;
}

export interface Lock {
  /** Throws `ERR_LOCKED` if the lock was taken away. Call it just before a commit. */
  confirm(): void;
  release(): Promise<void>;
}

// A process on another machine or in another container cannot be looked up. It shows that it
// lives by touching its ticket, and loses the lock when it has not done so for a whole lease.
const HEARTBEAT = 2000;
const LEASE = 20_000;
const LONGEST_PAUSE = 16;
// Contenders that clash try again, for this much longer than they would wait for a holder.
const CLASH_TIME = 2000;

const SUFFIX = ".headrace-lock";

/** Where a file's lock goes. Names so long that they are cut alike share one, which is safe. */
export function lockPathOf(file: string): string {
  const name = [...basename(file)];
  while (Buffer.byteLength(name.join("")) > 200) name.pop();
  return `${dirname(file)}${sep}.${name.join("")}${SUFFIX}`;
}

export function isLockName(name: string): boolean {
  return name.startsWith(".") && name.endsWith(SUFFIX);
}

/**
 * The one lock between processes. It is a folder with a ticket for each contender, named after its
 * process. A contender marks its own ticket as holding and then looks for other such marks, so of
 * two that try at once, at least one sees the other and steps back. Clearing away a dead holder
 * removes that one name, and so can never hit whoever came after it.
 */
export async function acquireLock(lockPath: string, options: LockOptions): Promise<Lock> {
  const { timeout, signal, path } = options;
  signal?.throwIfAborted();
  const ticket = new Ticket(lockPath);
  const deadline = performance.now() + timeout;
  try {
    // Without giving way once, a process that locks again and again would starve those that wait.
    for (let polite = timeout > 0; ; polite = false) {
      const outcome = ticket.tryToHold(polite);
      if (outcome === "held") break;
      const limit = outcome === "taken" ? deadline : deadline + CLASH_TIME;
      if (outcome !== "gave way" && performance.now() >= limit) throw locked(path, timeout);
      await sleep(outcome === "gave way" ? LONGEST_PAUSE : Math.random() * LONGEST_PAUSE, signal);
    }
  } catch (error) {
    ticket.remove();
    throw naming(error, path);
  }
  return {
    confirm() {
      if (ticket.isHolding()) return;
      const message = `The lock on ${path} was removed or taken over while this process held it, so nothing was written. Try again.`;
      throw new HeadraceError("ERR_LOCKED", message, { path });
    },
    release: async () => ticket.remove(),
  };
}

const HOLDING = "holds";
const WAITING = "waits";
const TICKET = new RegExp(`^(${HOLDING}|${WAITING})-[0-9a-f]{12}-(.+)$`);

// All calls are synchronous: each is a quick change to a folder, and none can be under way in
// another thread while the exit hook clears up.
class Ticket {
  readonly #folder: string;
  readonly #id = `${crypto().randomBytes(6).toString("hex")}-${ownerTag()}`;
  readonly #waiting: string;
  readonly #holding: string;
  readonly #forgetExit = atExit(() => this.remove());
  #heartbeat: ReturnType<typeof setInterval> | undefined;

  constructor(folder: string) {
    this.#folder = folder;
    this.#waiting = `${folder}${sep}${WAITING}-${this.#id}`;
    this.#holding = `${folder}${sep}${HOLDING}-${this.#id}`;
  }

  tryToHold(polite: boolean): "held" | "taken" | "gave way" | "clashed" {
    this.#makeFolder();
    try {
      writeFileSync(this.#waiting, "");
      const rivals = this.#rivals(this.#waiting);
      if (rivals.has(HOLDING)) return "taken";
      if (polite && rivals.has(WAITING)) return "gave way";
      renameSync(this.#waiting, this.#holding);
      if (!this.#rivals(this.#holding).has(HOLDING)) {
        this.#heartbeat = setInterval(() => attempt(() => this.#beat()), HEARTBEAT).unref();
        return "held";
      }
      renameSync(this.#holding, this.#waiting);
      return "clashed";
    } catch (error) {
      // The last one out removes the folder, which may be just after this one found it.
      if (codeOf(error) === "ENOENT") return "clashed";
      // Another user has made the folder and not yet opened it up.
      if (codeOf(error) === "EACCES") return "taken";
      throw error;
    }
  }

  isHolding(): boolean {
    return existsSync(this.#holding);
  }

  remove(): void {
    clearInterval(this.#heartbeat);
    this.#forgetExit();
    attempt(() => unlinkSync(this.#holding)) || attempt(() => unlinkSync(this.#waiting));
    attempt(() => rmdirSync(this.#folder));
  }

  #makeFolder(): void {
    const parent = dirname(this.#folder);
    if (!existsSync(parent)) mkdirSync(parent, { recursive: true });
    try {
      mkdirSync(this.#folder);
      // Whoever may replace the file may also queue for it, whatever this process's umask.
      attempt(() => chmodSync(this.#folder, statSync(parent).mode & 0o2777));
    } catch (error) {
      tolerate("EEXIST")(error);
    }
  }

  // A write is stamped by the file server, so machines need not agree on the time.
  #beat(): void {
    writeFileSync(this.#holding, ".", { flag: "r+" });
  }

  /** The states that other live contenders are in. Removes the tickets of dead ones. */
  #rivals(own: string): Set<string> {
    const states = new Set<string>();
    for (const name of readdirSync(this.#folder)) {
      const path = this.#folder + sep + name;
      const [, state, owner] = TICKET.exec(name) ?? [];
      if (path === own || state === undefined || owner === undefined) continue;
      if (isAlive(owner, path, own)) states.add(state);
      else attempt(() => unlinkSync(path));
    }
    return states;
  }
}

function isAlive(owner: string, ticket: string, freshTicket: string): boolean {
  const state = ownerState(owner);
  if (state !== "unknown") return state === "alive";
  const touched = statSync(ticket, { throwIfNoEntry: false })?.mtimeMs;
  return touched !== undefined && statSync(freshTicket).mtimeMs - touched < LEASE;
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

function locked(path: string, timeout: number): HeadraceError {
  const waited = timeout > 0 ? `was still in use after ${timeout} ms` : "is in use";
  const advice = timeout > 0 ? "Try again later, or raise lockTimeout" : "Wait for it to finish";
  return new HeadraceError(
    "ERR_LOCKED",
    `${path} ${waited}: another call or process holds its lock. ${advice}. ` +
      `A lock frees itself when its process ends, or ${LEASE / 1000} seconds later if that ran on another machine or in another container.`,
    { path },
  );
}
