import { resolve } from "node:path";
import { HeadraceError } from "@headrace/core";
import { deferred, unlessAborted } from "@headrace/core/internal";

interface Line {
  /** Resolves when the latest turn, and so every turn, is over. */
  last: Promise<void>;
  /** The `lockTimeout` of the latest update to have joined. */
  timeout: number | undefined;
  /** When the update that now has the turn got it. */
  updatingSince: number | undefined;
}

const lines = new Map<string, Line>();

/**
 * Runs `work` after all earlier calls for this path. The place in line is taken at once.
 *
 * An update passes its `lockTimeout`. It runs a caller's code in its turn, which may even write to
 * the same path, so a wait behind any one update is bounded by that time.
 */
export async function inTurn<T>(
  path: string,
  signal: AbortSignal | undefined,
  work: () => Promise<T>,
  lockTimeout?: number,
): Promise<T> {
  const key = resolve(path);
  const { promise: over, resolve: end } = deferred();
  const before = lines.get(key)?.last;
  const line = lines.get(key) ?? { last: over, timeout: undefined, updatingSince: undefined };
  lines.set(key, line);
  line.last = over;
  line.timeout = lockTimeout ?? line.timeout;
  const leave = () => {
    if (line.last === over) lines.delete(key);
    end();
  };
  try {
    if (before) await waitBehind(before, line, path, signal);
  } catch (error) {
    void before!.then(leave);
    throw error;
  }
  try {
    if (lockTimeout !== undefined) line.updatingSince = performance.now();
    return await work();
  } finally {
    line.updatingSince = undefined;
    leave();
  }
}

/** Stands for the latest turn taken on a path. It is `undefined` once all are over. */
export function lastInLine(path: string): unknown {
  return lines.get(resolve(path))?.last;
}

function waitBehind(
  before: Promise<void>,
  line: Line,
  path: string,
  signal: AbortSignal | undefined,
): Promise<void> {
  const { timeout = Infinity } = line;
  if (timeout === Infinity) return unlessAborted(before, signal);
  let timer: ReturnType<typeof setTimeout>;
  const bounded = new Promise<void>((proceed, reject) => {
    // A long line that keeps moving is no fault, so the time counts anew for each update ahead.
    const look = () => {
      const now = performance.now();
      const left = timeout - (now - (line.updatingSince ?? now));
      if (left > 0 || line.updatingSince === undefined) timer = setTimeout(look, left);
      else reject(heldUp(path, timeout));
    };
    timer = setTimeout(look, timeout);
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
