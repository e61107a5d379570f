import { nextTurn } from "../../async/time-slice.ts";

/**
 * The timer behind `idleTimeout`. It calls `expire` once the server has been silent for `limit` ms.
 */
export class IdleTimer {
  readonly #limit: number;
  readonly #expire: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How many promises given to `waitForServer` and to `waitForCaller` are still pending. */
  readonly #waits = { server: 0, caller: 0 };
  /** Counts the calls of `restart`, so that a timer that has fired can tell if it is outdated. */
  #restarts = 0;

  constructor(limit: number, expire: () => void) {
    this.#limit = limit;
    this.#expire = expire;
  }

  /**
   * Runs the timer while `waiting` is pending. It does not run between such waits, so a slow
   * consumer causes no timeout.
   */
  waitForServer<T>(waiting: Promise<T>): Promise<T> {
    return this.#limit === Infinity ? waiting : this.#count("server", waiting);
  }

  /**
   * Suspends the timer while `waiting` is pending, even during a `waitForServer`. So a request body
   * that the caller is slow to produce causes no timeout.
   */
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

  /**
   * Starts the time limit afresh, or clears the timer unless we are waiting only for the server.
   */
  readonly restart = (): void => {
    clearTimeout(this.#timer);
    const restarts = ++this.#restarts;
    if (this.#waits.server === 0 || this.#waits.caller > 0) return;
    // After the event loop has been blocked, timers fire before I/O does. Waiting one more turn
    // lets data that has already arrived restart the timer.
    const check = () => nextTurn().then(() => restarts === this.#restarts && this.#expire());
    this.#timer = setTimeout(check, this.#limit);
  };
}
