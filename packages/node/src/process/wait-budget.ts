// The most milliseconds that are charged for one interval, however long it really took: one in
// which we waited for output, and one in which the consumer was busy.
const MAX_WAITING_CHARGE = 10;
const MAX_BUSY_CHARGE = 1;

/**
 * A timeout that counts the time spent waiting for a child's output, and hardly any other. With a
 * plain timer, a slow consumer or a blocked event loop would lose output that is already in the
 * pipe. Busy intervals still cost a little, so that a child which never stops writing is cut off.
 */
export class WaitBudget {
  readonly #onTimeout: () => void;
  #remaining: number;
  #since = performance.now();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(milliseconds: number, onTimeout: () => void) {
    this.#remaining = milliseconds;
    this.#onTimeout = onTimeout;
  }

  /** Says whether a read is now waiting. Only then does a timer run, or `onTimeout` fire. */
  setWaiting(waiting: boolean): void {
    const now = performance.now();
    const maxCharge = this.#timer === undefined ? MAX_BUSY_CHARGE : MAX_WAITING_CHARGE;
    this.#remaining -= Math.min(now - this.#since, maxCharge);
    this.#since = now;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!waiting) return;
    if (this.#remaining <= 0) this.#onTimeout();
    else this.#timer = setTimeout(() => this.setWaiting(true), MAX_WAITING_CHARGE);
  }
}
