import { unlessAborted } from "./abort.ts";
import { deferred, ignore, settled } from "./promises.ts";
import { afterRealTime } from "./timers.ts";

/** A wait that the caller asked for, which follows a test's fake clock. It rejects on abort. */
export function delay(milliseconds: number, signal?: AbortSignal): Promise<void> {
  const { promise, resolve } = deferred();
  const timer = setTimeout(resolve, milliseconds);
  return unlessAborted(promise, signal).finally(() => clearTimeout(timer));
}

/** A wait in real time, for polling a file or a process. It rejects on abort. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  const { promise, resolve } = deferred();
  const cancel = afterRealTime(milliseconds, resolve);
  return unlessAborted(promise, signal).finally(cancel);
}

// The grace period: how long the user's stream or generator gets to answer a stop. After that it
// counts as stalled, and is no longer waited for.
const GRACE_MS = 100;

/** Whether `promise` settles within the grace period. */
export function settlesWithinGrace(promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = afterRealTime(GRACE_MS, () => resolve(false));
    void settled(promise).then(() => {
      cancel();
      resolve(true);
    });
  });
}

/** Waits for `closing` to settle, but no longer than the grace period. It never rejects. */
export function withinGrace(closing: Promise<unknown>): Promise<void> {
  return settlesWithinGrace(closing).then(ignore);
}
