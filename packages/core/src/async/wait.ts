import { unlessAborted } from "./abort.ts";
import { deferred, ignore, settled } from "./promises.ts";
import { afterRealTime } from "./timers.ts";

/** A wait that the caller asked for, which follows a test's fake clock. It ends on abort. */
export function delay(milliseconds: number, signal?: AbortSignal): Promise<void> {
  const { promise, resolve } = deferred();
  const timer = setTimeout(resolve, milliseconds);
  return unlessAborted(promise, signal).finally(() => clearTimeout(timer));
}

/** A pause between two looks at a file or a process, in real time. It ends on abort. */
export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  const { promise, resolve } = deferred();
  const cancel = afterRealTime(milliseconds, resolve);
  return unlessAborted(promise, signal).finally(cancel);
}

const GRACE = 100;

/** Whether `promise` settles within a moment. What takes longer counts as stalled. */
export function settlesWithinGrace(promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const cancel = afterRealTime(GRACE, () => resolve(false));
    void settled(promise).then(() => {
      cancel();
      resolve(true);
    });
  });
}

/** Gives a foreign stream a moment to finish closing. One that is stalled never would. */
export function withinGrace(closing: Promise<unknown>): Promise<void> {
  return settlesWithinGrace(closing).then(ignore);
}
