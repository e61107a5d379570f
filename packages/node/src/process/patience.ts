// The most milliseconds that one stretch of time can cost.
const WAITING = 10;
const AWAY = 1;

/**
 * A countdown of the time spent waiting for output. A slow consumer, or a spell in which this
 * process is busy, uses little of it. It still runs out where there is never anything to wait for.
 */
export class Patience {
  readonly #giveUp: () => void;
  #left: number;
  #since = performance.now();
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(milliseconds: number, giveUp: () => void) {
    this.#left = milliseconds;
    this.#giveUp = giveUp;
  }

  setWaiting(waiting: boolean): void {
    this.#charge(this.#timer === undefined ? AWAY : WAITING);
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!waiting) return;
    if (this.#left <= 0) this.#giveUp();
    else this.#timer = setTimeout(() => this.setWaiting(true), WAITING);
  }

  #charge(most: number): void {
    const now = performance.now();
    this.#left -= Math.min(now - this.#since, most);
    this.#since = now;
  }
}
