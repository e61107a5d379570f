// Test runners replace the global timers with fakes that fire only when the test says so. A wait
// that the caller asked for, such as `maxWait` or `retryDelay`, uses `setTimeout` and so follows
// that clock. The library's own waits use the functions here, which go on without it.

/** Calls off a timer. Harmless once it has fired. */
export type Cancel = () => void;

interface Immediates {
  setImmediate(callback: () => void): object;
  clearImmediate(handle: object): void;
}

// Taken at import, which is before most tests install their fakes.
const { setImmediate, clearImmediate } = globalThis as Partial<Immediates>;
let hasRealImmediate: boolean | undefined;

/** Calls back in the next turn of the event loop, after timers and I/O have had theirs. */
export function onNextTurn(callback: () => void): Cancel {
  hasRealImmediate ??= isImmediateReal();
  if (hasRealImmediate) {
    const handle = setImmediate!(callback);
    return () => clearImmediate!(handle);
  }
  // Nobody fakes a message. Browsers would hold setTimeout back by 4 ms, or by a second in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
  return () => port1.close();
}

/** Node, Deno and Bun return an instance of the class `Immediate`, and no fake does. */
function isImmediateReal(): boolean {
  if (!setImmediate || !clearImmediate) return false;
  const handle: object | undefined = setImmediate(() => {});
  clearImmediate(handle);
  return handle?.constructor?.name === "Immediate";
}

/** A `setTimeout` that fires after `milliseconds` of real time even if that function is a fake. */
export function afterRealTime(milliseconds: number, callback: () => void): Cancel {
  // The signal has the runtime's own timer. That does not keep the process alive, so both are needed.
  const signal = AbortSignal.timeout(Math.ceil(milliseconds));
  const timer = setTimeout(fire, milliseconds);
  signal.addEventListener("abort", fire);
  return cancel;

  function fire(): void {
    cancel();
    callback();
  }

  function cancel(): void {
    clearTimeout(timer);
    signal.removeEventListener("abort", fire);
  }
}
