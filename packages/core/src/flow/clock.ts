// Synchronous data and resolved promises never give the event loop a turn by themselves. All flows
// share one time slice, so ten busy ones delay a timer no more than one does.
const SLICE = 4;
const LONGEST_STRIDE = 32;

// Taken now, so that a test's fake timers cannot stall a flow.
const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };

let deadline = 0;
let waiting = 0;

/** Tells a loop when to let the event loop run. The faster the loop, the less often it looks. */
export class Clock {
  #stride = 1;
  #left = 2;
  #last = 0;

  /** Never true twice in a row, so every turn gets some work done. */
  due(): boolean {
    return --this.#left === 0 && this.#look();
  }

  #look(): boolean {
    const now = performance.now();
    const fast = now - this.#last < SLICE / 16;
    const due = now > deadline;
    this.#last = now;
    this.#stride = fast ? Math.min(this.#stride * 2, LONGEST_STRIDE) : 1;
    this.#left = due ? 2 : this.#stride;
    return due;
  }
}

/** Resolves after the event loop has had a turn, with a fresh share of the time slice. */
export function nextTurn(): Promise<void> {
  const before = waiting++;
  return new Promise((resolve) => {
    schedule(() => {
      deadline = performance.now() + SLICE / Math.max(before + 1, waiting--);
      resolve();
    });
  });
}

function schedule(callback: () => void): void {
  if (setImmediate) return void setImmediate(callback);
  // Browsers hold setTimeout back by 4 ms, and by a second in a hidden tab.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}
