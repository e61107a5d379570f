// The most that a step counts for if a read was waiting during it. The timer ticks at this rate.
const MAX_WAITING_STEP_MS = 10;
// The most that a step counts for if no read was waiting, because the consumer was busy.
const MAX_BUSY_STEP_MS = 1;

/**
 * A timeout that counts mainly the time in which a read is waiting for a child process's output.
 * `Child` (child.ts) uses one to limit how long it reads on after the command's input has failed,
 * and after the child has exited with a failure or was stopped. With a plain timer, a slow consumer
 * or a blocked event loop would use up the time, and output that is already in the pipe would be
 * lost.
 *
 * Time is counted in steps, each from one call of `setWaiting` to the next. However long a step
 * really took, only a capped amount is taken off the budget. A step in which the consumer was busy
 * still counts a little, so that a child which never stops writing is cut off in the end.
 */
export class WaitBudget {
  readonly #onTimeout: () => void;
  #remaining: number;
  #stepStart = performance.now();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(milliseconds: number, onTimeout: () => void) {
    this.#remaining = milliseconds;
    this.#onTimeout = onTimeout;
  }

  /**
   * Call this when a read starts or stops waiting. It takes the step that has just ended off the
   * budget. The timer runs, and `onTimeout` can fire, only while `waiting` is true.
   */
  setWaiting(waiting: boolean): void {
    const now = performance.now();
    // The timer is set exactly if a read was waiting during that step.
    const maxStep = this.#timer === undefined ? MAX_BUSY_STEP_MS : MAX_WAITING_STEP_MS;
    this.#remaining -= Math.min(now - this.#stepStart, maxStep);
    this.#stepStart = now;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!waiting) return;
    if (this.#remaining <= 0) this.#onTimeout();
    else this.#timer = setTimeout(() => this.setWaiting(true), MAX_WAITING_STEP_MS);
  }
}
