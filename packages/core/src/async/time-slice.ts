import { onNextTurn } from "./timers.ts";

// Synchronous data and resolved promises never give the event loop a turn by themselves. All flows
// share one time slice, so ten busy ones delay a timer no more than one does.
const SLICE_MS = 4;
/** The most calls of `due()` that pass between two readings of the clock. */
const MAX_STRIDE = 32;
// A test's fake clock may stand still, and never reach the deadline. So a slice also ends after
// this many equal readings of the clock.
const MAX_SAME_READINGS = 1024;

/** When the current time slice ends. */
let deadline = 0;
/** How many loops are waiting in `nextTurn`. */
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
    // The loop counts as fast if a whole stride took only a small part of a slice.
    const fast = now - this.#lastReading < SLICE_MS / 16;
    this.#sameReadings =
      now === this.#lastReading ? (this.#sameReadings + 1) % MAX_SAME_READINGS : 1;
    // A deadline that is more than a slice away was set by a fake clock which has been removed.
    const due = now > deadline || now + SLICE_MS < deadline || this.#sameReadings === 0;
    this.#lastReading = now;
    this.#stride = fast ? Math.min(this.#stride * 2, MAX_STRIDE) : 1;
    // With 2 calls left, the next call of `due()` returns false without reading the clock.
    this.#callsLeft = due ? 2 : this.#stride;
    return due;
  }
}

/** Yields to the event loop. The loops that yield in one turn divide the next time slice. */
export function nextTurn(): Promise<void> {
  const before = waitingLoops++;
  return new Promise((resolve) => {
    onNextTurn(() => {
      // Loops resume in the order in which they yielded. For each of them, the larger of these two
      // counts is at least half the number that yielded, so together they take about one slice.
      deadline = performance.now() + SLICE_MS / Math.max(before + 1, waitingLoops--);
      resolve();
    });
  });
}
