/// <reference lib="es2024.sharedmemory" />
// Test runners replace the global timers with fakes that fire only when the test says so. A wait
// that the caller asked for, such as `maxWait` or `retryDelay`, uses `setTimeout` and so follows
// the fake clock. The library's own waits use the functions here, which fire in real time.

/** Cancels a timer. Harmless once it has fired. */
export type Cancel = () => void;

interface Immediates {
  setImmediate(callback: () => void): object;
  clearImmediate(handle: object): void;
}

// Taken at import, which is before most tests install their fakes.
const { setImmediate, clearImmediate } = globalThis as Partial<Immediates>;
const { setTimeout, clearTimeout } = globalThis;
let immediateIsReal: boolean | undefined;

/** Calls back in the next turn of the event loop, after timers and I/O have had theirs. */
export function onNextTurn(callback: () => void): Cancel {
  if (hasRealImmediate()) {
    const handle = setImmediate!(callback);
    return () => clearImmediate!(handle);
  }
  // No test runner fakes a MessageChannel. Nor do browsers delay it, as they delay `setTimeout` by
  // 4 ms, or by a second in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
  return () => port1.close();
}

/**
 * Whether `setImmediate` exists and is not a fake. The real one of Node, Deno and Bun returns an
 * instance of the class `Immediate`, and no fake does.
 */
function hasRealImmediate(): boolean {
  if (immediateIsReal === undefined && setImmediate && clearImmediate) {
    const handle: object | undefined = setImmediate(() => {});
    clearImmediate(handle);
    immediateIsReal = handle?.constructor?.name === "Immediate";
  }
  return immediateIsReal === true;
}

/** A `setTimeout` that fires after `milliseconds` of real time even if that function is a fake. */
export function afterRealTime(milliseconds: number, callback: () => void): Cancel {
  const fire = () => {
    cancel();
    callback();
  };
  // Two timers race, since `setTimeout` may already have been a fake when this module was loaded.
  const timer = setTimeout(fire, milliseconds);
  const cancelBackup = afterAtomicWait(milliseconds, fire);
  function cancel(): void {
    clearTimeout(timer);
    cancelBackup?.();
  }
  return cancel;
}

/**
 * A timer made of the time limit of `Atomics.waitAsync`, which no test runner fakes. Returns
 * `undefined` where there is none, as in a page without shared memory.
 */
function afterAtomicWait(milliseconds: number, callback: () => void): Cancel | undefined {
  if (typeof SharedArrayBuffer !== "function" || !Atomics.waitAsync) return undefined;
  const cell = new Int32Array(new SharedArrayBuffer(4));
  let waiting = true;
  // The cell always holds the expected 0, so the wait ends only by its time limit or by a cancel.
  const { value } = Atomics.waitAsync(cell, 0, 0, milliseconds);
  void Promise.resolve(value).then(() => waiting && callback());
  // Neither this wait nor a fake timer keeps Node alive, but a port with a listener does. No
  // message is ever sent to the port.
  const port = hasRealImmediate() ? undefined : new MessageChannel().port1;
  if (port) port.onmessage = callback;
  return () => {
    waiting = false;
    Atomics.notify(cell, 0);
    port?.close();
  };
}
