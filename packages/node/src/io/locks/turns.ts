// Keeps the writes of this thread to one path in call order, even if the caller does not await
// them. Each path has a queue, and a *turn* is one call's time at the head of it. This is not the
// lock: other processes know nothing of it.
import { HeadraceError } from "@headrace/core";
import { deferred, unlessAborted } from "@headrace/core/internal";
import { absolutePath } from "../paths/path.ts";

interface Queue {
  /** Resolves when the last turn in the queue is over, and so are all those before it. */
  last: Promise<void>;
  /** How many updates are waiting or running. */
  updates: number;
  /** The update that now has the turn. */
  running?: Update | undefined;
}

/** A call of `update`, `updateLines` or `updateJson`. The times are from `performance.now()`. */
interface Update {
  lockTimeout: number;
  /** When its turn began. */
  startedAt?: number;
  /**
   * When it got the lock. This is missing while it waits for another process to release the lock.
   */
  lockedAt?: number;
}

// The least time that a plain write waits for an update ahead of it. A short `lockTimeout` says
// that the update itself does not want to wait, which is no reason for later writes to give up
// early.
const MIN_WRITE_WAIT_MS = 5000;

let queues = new Map<string, Queue>();
let finishedTurns = 0;

/**
 * Runs `work` after all earlier calls for this path. The call joins the queue synchronously, so the
 * order of turns is the order of calls. Only `inUpdateTurn` passes `update`.
 */
export async function inTurn<T>(
  path: string,
  signal: AbortSignal | undefined,
  work: () => Promise<T>,
  update?: Update,
): Promise<T> {
  const key = absolutePath(path);
  const { promise: finished, resolve: finish } = deferred();
  const previous = queues.get(key)?.last;
  const queue: Queue = queues.get(key) ?? { last: finished, updates: 0 };
  const isBehindUpdate = queue.updates > 0;
  queues.set(key, queue);
  queue.last = finished;
  if (update) queue.updates++;
  const leave = () => {
    if (update) queue.updates--;
    if (queue.last === finished) removeQueue(key);
    finish();
  };
  try {
    if (isBehindUpdate) await waitBehindUpdates(previous!, queue, { path, signal, update });
    else if (previous) await unlessAborted(previous, signal);
  } catch (error) {
    // This call gives up, but the calls behind it must still wait for those ahead of it.
    void previous!.then(leave);
    throw error;
  }
  if (update) update.startedAt = performance.now();
  queue.running = update;
  try {
    return await work();
  } finally {
    queue.running = undefined;
    finishedTurns++;
    leave();
  }
}

/**
 * The last queue is removed by starting a new map. V8 gives a map a new table whenever it becomes
 * empty, and once the map is in the old generation, so are all those tables (seen on Node 20.20).
 * With one turn after another, as in the commit of an archive, they pile up until a full collection.
 */
function removeQueue(key: string): void {
  if (queues.size === 1) queues = new Map();
  else queues.delete(key);
}

/**
 * {@link inTurn} for an update, whose `work` calls `onLocked` once it has the lock. An update runs
 * the caller's code in its turn, and that code may await a write to the same path: a deadlock. So
 * every wait behind an update has a time limit.
 */
export function inUpdateTurn<T>(
  path: string,
  signal: AbortSignal | undefined,
  lockTimeout: number,
  work: (onLocked: () => void) => Promise<T>,
): Promise<T> {
  const update: Update = { lockTimeout };
  const onLocked = () => {
    update.lockedAt = performance.now();
  };
  return inTurn(path, signal, () => work(onLocked), update);
}

/**
 * A value that identifies the latest turn in a path's queue, or `undefined` if the queue is empty.
 */
export function lastTurn(path: string): unknown {
  return queues.get(absolutePath(path))?.last;
}

/**
 * Counts the turns that have ended, for all paths. When the count changes, this thread may have
 * replaced a file, so an open log checks whether its path still leads to the file that it has open.
 */
export function countFinishedTurns(): number {
  return finishedTurns;
}

/**
 * Waits for `previous`, and rejects with `ERR_LOCKED` if a single update ahead takes too long. If
 * the waiter is itself an update, the limit is its own `lockTimeout`, counted from when the running
 * update's turn began. For any other write, the limit is the running update's `lockTimeout` (at
 * least `MIN_WRITE_WAIT_MS`), counted from when that update got the lock.
 */
function waitBehindUpdates(
  previous: Promise<void>,
  queue: Queue,
  waiter: { path: string; signal: AbortSignal | undefined; update: Update | undefined },
): Promise<void> {
  const { path, signal, update } = waiter;
  const interval = Math.min(update?.lockTimeout ?? Infinity, MIN_WRITE_WAIT_MS);
  const joinedAt = performance.now();
  let timer: ReturnType<typeof setTimeout>;
  const bounded = new Promise<void>((resolve, reject) => {
    // A long queue that keeps moving is no fault, so the time counts anew for each update ahead.
    const checkDeadline = () => {
      const { running } = queue;
      // `Infinity` means that no limit is running at the moment, so the check is only repeated
      // later.
      const since = (update ? running?.startedAt : running?.lockedAt) ?? Infinity;
      const timeout = update?.lockTimeout ?? Math.max(running?.lockTimeout ?? 0, MIN_WRITE_WAIT_MS);
      const left = Math.max(since, joinedAt) + timeout - performance.now();
      if (left <= 0) reject(timedOut(path, timeout));
      else timer = setTimeout(checkDeadline, Math.min(left, interval));
    };
    timer = setTimeout(checkDeadline, interval);
    void previous.then(resolve);
  });
  return unlessAborted(bounded, signal).finally(() => clearTimeout(timer));
}

function timedOut(path: string, timeout: number): HeadraceError {
  const message = `${path} was still being updated after ${timeout} ms. Raise the update's lockTimeout, and never wait for a write to a file inside that file's own update.`;
  return new HeadraceError("ERR_LOCKED", message, { path });
}
