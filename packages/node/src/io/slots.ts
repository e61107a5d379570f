import { type Deferred, deferred, unlessAborted } from "@headrace/core/internal";

// Enough to keep the runtime's file threads busy, and far below any limit on descriptors.
let free = 16;
// Two stacks make a queue that stays cheap at any length.
let arriving: Deferred<void>[] = [];
let leaving: Deferred<void>[] = [];

/** Runs `work` when a descriptor can be spared for it. It must not wait on a caller's code. */
export async function inSlot<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  if (free > 0) free--;
  else await queueUp(signal);
  try {
    return await work();
  } finally {
    passOn();
  }
}

/**
 * For a wait inside a slot that may last for ever, as that for a pipe's reader. The queue has one
 * slot more until `work` is over, so that nobody waits behind it.
 */
export async function withSpareSlot<T>(work: () => Promise<T>): Promise<T> {
  passOn();
  try {
    return await work();
  } finally {
    free--;
  }
}

function queueUp(signal: AbortSignal | undefined): Promise<void> {
  const slot = deferred();
  arriving.push(slot);
  return unlessAborted(slot.promise, signal).catch((reason) => {
    void slot.promise.then(passOn);
    throw reason;
  });
}

function passOn(): void {
  if (leaving.length === 0) [leaving, arriving] = [arriving.reverse(), leaving];
  const next = free < 0 ? undefined : leaving.pop();
  if (next) next.resolve();
  else free++;
}
