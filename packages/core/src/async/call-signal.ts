/**
 * The signal for a callback's calls, one after another. A new signal costs more than most calls
 * do, so it is made only for a callback that names the parameter, and only after a call that
 * waited. The listeners of past calls then neither pile up nor hear of a later call's abort.
 */
export class CallSignal {
  #controller = new AbortController();
  signal = this.#controller.signal;
  readonly #named: boolean;

  /** `position` is the signal's place among the callback's parameters. */
  constructor(callback: { length: number }, position = 2) {
    this.#named = callback.length > position;
  }

  /** Marks the end of a call that waited. */
  renew(): void {
    if (!this.#named || this.signal.aborted) return;
    this.#controller = new AbortController();
    this.signal = this.#controller.signal;
  }

  abort(reason: unknown): void {
    this.#controller.abort(reason);
  }
}
