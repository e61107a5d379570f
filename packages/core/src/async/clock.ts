import { onNextTurn } from "./timers.ts";

// Synchronous data and resolved promises never give the event loop a turn by themselves. All flows
// share one time slice, so ten busy ones delay a timer no more than one does.
const SLICE = 4;
const LONGEST_STRIDE = 32;
// A test's fake clock stands still. Then a slice ends after this many looks at it.
const MOST_LOOKS = 1024;

let deadline = 0;
let waiting = 0;

/** Tells a loop when to let the event loop run. The faster the loop, the less often it looks. */
export class Clock {
  #stride = 1;
  #left = 2;
  #last = 0;
  #looksAtSameTime = 0;

  /** Never true twice in a row, so every turn gets some work done. */
  due(): boolean {
    return --this.#left === 0 && this.#look();
  }

  #look(): boolean {
    const now = performance.now();
    const fast = now - this.#last < SLICE / 16;
    this.#looksAtSameTime = now === this.#last ? (this.#looksAtSameTime + 1) % MOST_LOOKS : 1;
    // A deadline that is more than a slice away was set by a fake clock which has been removed.
    const due = now > deadline || now + SLICE < deadline || this.#looksAtSameTime === 0;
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
    onNextTurn(() => {
      deadline = performance.now() + SLICE / Math.max(before + 1, waiting--);
      resolve();
    });
  });
}
