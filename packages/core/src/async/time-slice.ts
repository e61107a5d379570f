import { onNextTurn } from "./timers.ts";

// Synchronous data and resolved promises never give the event loop a turn by themselves. All flows
// share one time slice, so ten busy ones delay a timer no more than one does.
const SLICE_MS = 4;
const MAX_STRIDE = 32;
// A test's fake clock stands still. Then a slice ends after this many equal readings of it.
const MAX_SAME_READINGS = 1024;

/** When the current time slice ends. */
let deadline = 0;
let waitingLoops = 0;

/**
 * Tells a busy loop when its time slice is over: `if (timeSlice.due()) await nextTurn()`. Reading the
 * time costs more than a fast loop's step, so it is read once in `#stride` calls, and the stride
 * grows while the loop is fast.
 */
export class TimeSlice {
  #stride = 1;
  #callsLeft = 2;
  #lastReading = 0;
  #sameReadings = 0;

  /** Whether to yield now. Never true twice in a row, so every turn gets some work done. */
  due(): boolean {
    return --this.#callsLeft === 0 && this.#readTime();
  }

  #readTime(): boolean {
    const now = performance.now();
    const fast = now - this.#lastReading < SLICE_MS / 16;
    this.#sameReadings =
      now === this.#lastReading ? (this.#sameReadings + 1) % MAX_SAME_READINGS : 1;
    // A deadline that is more than a slice away was set by a fake clock which has been removed.
    const due = now > deadline || now + SLICE_MS < deadline || this.#sameReadings === 0;
    this.#lastReading = now;
    this.#stride = fast ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
    this.#callsLeft = due ? 2 : this.#stride;
    return due;
  }
}

/** Yields to the event loop. The loops that yield in one turn divide the next time slice. */
export function nextTurn(): Promise<void> {
  const before = waitingLoops++;
  return new Promise((resolve) => {
    onNextTurn(() => {
      deadline = performance.now() + SLICE_MS / Math.max(before + 1, waitingLoops--);
      resolve();
    });
  });
}
