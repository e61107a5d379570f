import { HeadraceError } from "@headrace/core";
import { deferred, unlessAborted } from "@headrace/core/internal";
import { absolutePath } from "./path.ts";

interface Line {
  /** Resolves when the latest turn, and so every turn, is over. */
  last: Promise<void>;
  /** How many updates are waiting or running. */
  updates: number;
  /** The update that now has the turn. */
  update: Update | undefined;
}

interface Update {
  lockTimeout: number;
  hasTurnSince: number;
  /** Is missing while it still waits for another process. */
  hasLockSince?: number;
}

const lines = new Map<string, Line>();
let finishedTurns = 0;

/** Grows whenever this process may have replaced a file, which tells an open log to check its own. */
export function countFinishedTurns(): number {
  return finishedTurns;
}

// A short lockTimeout says that the update will not wait. It is no reason to fail other writes.
const SHORTEST_WAIT = 5000;

/** Runs `work` after all earlier calls for this path. The place in line is taken at once. */
export function inTurn<T>(
  path: string,
  signal: AbortSignal | undefined,
  work: () => Promise<T>,
): Promise<T> {
  return takeTurn(path, signal, () => work(), undefined);
}

/**
 * The turn of an update, which calls `onLocked` once it has the lock. It then runs a caller's code,
 * which may even wait for a write to the same path. So no wait behind an update is endless.
 */
export function inUpdateTurn<T>(
  path: string,
  signal: AbortSignal | undefined,
  lockTimeout: number,
  work: (onLocked: () => void) => Promise<T>,
): Promise<T> {
  async function run(line: Line): Promise<T> {
    const update: Update = { lockTimeout, hasTurnSince: performance.now() };
    line.update = update;
    try {
      return await work(() => {
        update.hasLockSince = performance.now();
      });
    } finally {
      line.update = undefined;
    }
  }
  return takeTurn(path, signal, run, lockTimeout);
}

/** Stands for the latest turn taken on a path. It is `undefined` once all are over. */
export function lastInLine(path: string): unknown {
  return lines.get(absolutePath(path))?.last;
}

async function takeTurn<T>(
  path: string,
  signal: AbortSignal | undefined,
  work: (line: Line) => Promise<T>,
  lockTimeout: number | undefined,
): Promise<T> {
  const key = absolutePath(path);
  const { promise: over, resolve: end } = deferred();
  const before = lines.get(key)?.last;
  const line = lines.get(key) ?? { last: over, updates: 0, update: undefined };
  const isBehindUpdate = line.updates > 0;
  lines.set(key, line);
  line.last = over;
  if (lockTimeout !== undefined) line.updates++;
  const leave = () => {
    if (lockTimeout !== undefined) line.updates--;
    if (line.last === over) lines.delete(key);
    end();
  };
  try {
    if (isBehindUpdate) await waitBehindUpdates(before!, line, { path, signal, lockTimeout });
    else if (before) await unlessAborted(before, signal);
  } catch (error) {
    void before!.then(leave);
    throw error;
  }
  try {
    return await work(line);
  } finally {
    finishedTurns++;
    leave();
  }
}

interface Waiter {
  path: string;
  signal: AbortSignal | undefined;
  /** Only an update has one. */
  lockTimeout: number | undefined;
}

function waitBehindUpdates(before: Promise<void>, line: Line, waiter: Waiter): Promise<void> {
  const { path, signal, lockTimeout } = waiter;
  const usualPause = Math.min(lockTimeout ?? Infinity, SHORTEST_WAIT);
  const joined = performance.now();
  let timer: ReturnType<typeof setTimeout>;
  const bounded = new Promise<void>((proceed, reject) => {
    // A long line that keeps moving is no fault, so the time counts anew for each update ahead.
    const look = () => {
      const { update } = line;
      const since = lockTimeout === undefined ? update?.hasLockSince : update?.hasTurnSince;
      const timeout = lockTimeout ?? Math.max(update?.lockTimeout ?? 0, SHORTEST_WAIT);
      const left =
        since === undefined ? usualPause : Math.max(since, joined) + timeout - performance.now();
      if (left <= 0 && since !== undefined) reject(heldUp(path, timeout));
      else timer = setTimeout(look, Math.min(left, usualPause));
    };
    timer = setTimeout(look, usualPause);
    void before.then(proceed);
  });
  return unlessAborted(bounded, signal).finally(() => clearTimeout(timer));
}

function heldUp(path: string, timeout: number): HeadraceError {
  return new HeadraceError(
    "ERR_LOCKED",
    `${path} was still being updated after ${timeout} ms. Raise the update's lockTimeout, ` +
      "and never wait for a write to a file inside that file's own update.",
    { path },
  );
}
