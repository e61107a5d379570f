import { nextTurn } from "../async/clock.ts";

/** Calls `expire` when the server has kept us waiting for `limit` milliseconds at a stretch. */
export class IdleTimer {
  readonly #limit: number;
  readonly #expire: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #waitsOnServer = 0;
  #waitsOnCaller = 0;
  #restarts = 0;

  constructor(limit: number, expire: () => void) {
    this.#limit = limit;
    this.#expire = expire;
  }

  /** The timer runs only during such a wait, so a slow consumer is no timeout. */
  onServer<T>(waiting: Promise<T>): Promise<T> {
    if (this.#limit === Infinity) return waiting;
    this.#waitsOnServer++;
    this.restart();
    return waiting.finally(() => {
      this.#waitsOnServer--;
      this.restart();
    });
  }

  /** The timer stands still during such a wait, so a slow source of the body is no timeout. */
  onCaller<T>(waiting: Promise<T>): Promise<T> {
    this.#waitsOnCaller++;
    this.restart();
    return waiting.finally(() => {
      this.#waitsOnCaller--;
      this.restart();
    });
  }

  readonly restart = (): void => {
    clearTimeout(this.#timer);
    const restarts = ++this.#restarts;
    if (this.#waitsOnServer === 0 || this.#waitsOnCaller > 0) return;
    // If the event loop was blocked, timers come first, and the data may be right behind.
    const check = () => nextTurn().then(() => restarts === this.#restarts && this.#expire());
    this.#timer = setTimeout(check, this.#limit);
  };
}
