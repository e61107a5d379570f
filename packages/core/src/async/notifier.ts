import { nextTurn } from "./time-slice.ts";

/**
 * Lets one waiter sleep until an event handler has news for it, as a condition variable does. A
 * notification that nobody waits for is lost, so the waiter checks its condition first.
 */
export class Notifier {
  #wake: (() => void) | undefined;
  #isScheduled = false;

  /** Resolves with `value` at the next notification. */
  wait<T>(value: T): Promise<T> {
    return new Promise((resolve) => {
      this.#wake = () => resolve(value);
    });
  }

  readonly notify = (): void => {
    const wake = this.#wake;
    this.#wake = undefined;
    wake?.();
  };

  /**
   * Notifies in the next turn of the event loop. A socket gives many chunks in one turn, and the
   * waiter then takes them as one batch.
   */
  notifySoon(): void {
    if (this.#isScheduled || !this.#wake) return;
    this.#isScheduled = true;
    void nextTurn().then(() => {
      this.#isScheduled = false;
      this.notify();
    });
  }
}
