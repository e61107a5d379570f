import { ignore } from "./promises.ts";

type AbortHandler = (reason: unknown) => void;

// One listener serves every call that shares a signal, since Node warns of a leak at the eleventh.
const handlersOf = new WeakMap<AbortSignal, Set<AbortHandler>>();

/**
 * Calls `handler` when `signal` aborts, or at once if it already has. Returns a function that stops
 * listening.
 */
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
