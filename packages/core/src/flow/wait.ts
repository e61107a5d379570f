import { afterRealTime } from "../timers.ts";

type AbortHandler = (reason: unknown) => void;

// One listener serves every call that shares a signal, since Node warns at the eleventh.
const handlersOf = new WeakMap<AbortSignal, Set<AbortHandler>>();

/** Calls `handler` on abort, or at once if that has happened. Returns the way to stop listening. */
export function onAbort(signal: AbortSignal | undefined, handler: AbortHandler): () => void {
  if (signal === undefined) return ignore;
  if (signal.aborted) {
    handler(signal.reason);
    return ignore;
  }
  const handlers = handlersOf.get(signal) ?? new Set();
  if (handlers.size === 0) {
    handlersOf.set(signal, handlers);
    signal.addEventListener("abort", dispatch);
  }
  handlers.add(handler);
  return () => {
    if (handlers.delete(handler) && handlers.size === 0) {
      signal.removeEventListener("abort", dispatch);
    }
  };
}

function dispatch(this: AbortSignal): void {
  for (const handler of handlersOf.get(this)!) handler(this.reason);
}

/** Follows `promise`, but rejects as soon as `signal` aborts. The work itself goes on. */
export function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T> {
  if (signal === undefined) return promise;
  let stopListening: () => void;
  return new Promise<T>((resolve, reject) => {
    stopListening = onAbort(signal, reject);
    promise.then(resolve, reject);
  }).finally(() => stopListening());
}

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

/** Resolves when `promise` settles either way. */
export function settled(promise: Promise<unknown>): Promise<void> {
  return promise.then(ignore, ignore);
}

export interface Deferred<T> {
  promise: Promise<T>;
  resolve(value: T | PromiseLike<T>): void;
  reject(reason: unknown): void;
}

/** `Promise.withResolvers`, which Node 20 lacks. */
export function deferred<T = void>(): Deferred<T> {
  const result = {} as Deferred<T>;
  result.promise = new Promise((resolve, reject) => {
    result.resolve = resolve;
    result.reject = reject;
  });
  return result;
}

/** Lets one waiter sleep until an event handler has news for it. */
export class Bell {
  #wake: (() => void) | undefined;

  /** Resolves with `value` at the next ring. */
  wait<T>(value: T): Promise<T> {
    return new Promise((resolve) => {
      this.#wake = () => resolve(value);
    });
  }

  readonly ring = (): void => {
    const wake = this.#wake;
    this.#wake = undefined;
    wake?.();
  };
}

export function ignore(): void {}
