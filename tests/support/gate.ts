import { setImmediate, setTimeout } from "node:timers/promises";

export interface Gate<T> extends Promise<T> {
  open(value?: T): void;
  fail(reason: unknown): void;
  readonly isOpen: boolean;
}

/** A promise that the test settles by hand, to hold code at a known point. */
export function gate<T = void>(): Gate<T> {
  let resolve: (value: T) => void;
  let reject: (reason: unknown) => void;
  const promise = new Promise<T>((...settle) => {
    [resolve, reject] = settle;
  });
  const self = Object.assign(promise, {
    isOpen: false,
    open(value?: T) {
      self.isOpen = true;
      resolve(value as T);
    },
    fail: (reason: unknown) => reject(reason),
  });
  return self;
}

/** Lets the event loop turn, so that whatever could happen without I/O has happened. */
export async function tick(turns = 1): Promise<void> {
  for (let turn = 0; turn < turns; turn++) await setImmediate();
}

/** Polls for a state that no event announces, such as a file that another process writes. */
export async function until<T>(condition: () => T, timeout = 15_000): Promise<Awaited<T>> {
  const deadline = Date.now() + timeout;
  for (;;) {
    const value = await condition();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Still false after ${timeout} ms: ${condition}`);
    await setTimeout(5);
  }
}
