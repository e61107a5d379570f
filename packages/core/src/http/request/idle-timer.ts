import { nextTurn } from "../../async/time-slice.ts";

/** The timer behind `idleTimeout`. It calls `expire` once the server has been silent for `limit` ms. */
export class IdleTimer {
  readonly #limit: number;
  readonly #expire: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How many waits for each party are under way. */
  readonly #waits = { server: 0, caller: 0 };
  #restarts = 0;

  constructor(limit: number, expire: () => void) {
    this.#limit = limit;
    this.#expire = expire;
  }

  /** The timer runs only while `waiting` is pending, so a slow consumer causes no timeout. */
  waitForServer<T>(waiting: Promise<T>): Promise<T> {
    return this.#limit === Infinity ? waiting : this.#count("server", waiting);
  }

  /** The timer stands still while `waiting` is pending, so a slow request body causes no timeout. */
  waitForCaller<T>(waiting: Promise<T>): Promise<T> {
    return this.#count("caller", waiting);
  }

  #count<T>(party: "server" | "caller", waiting: Promise<T>): Promise<T> {
    this.#waits[party]++;
    this.restart();
    return waiting.finally(() => {
      this.#waits[party]--;
      this.restart();
    });
  }

  readonly restart = (): void => {
    clearTimeout(this.#timer);
    const restarts = ++this.#restarts;
    if (this.#waits.server === 0 || this.#waits.caller > 0) return;
    // After the event loop has been blocked, timers fire before I/O does. Waiting one more turn lets
    // data that has already arrived restart the timer.
    const check = () => nextTurn().then(() => restarts === this.#restarts && this.#expire());
    this.#timer = setTimeout(check, this.#limit);
  };
}
