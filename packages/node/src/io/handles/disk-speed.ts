const SLOW_MS = 2;
// After two slow files in a row, the pool takes over for this many times as long as they took. So
// a slow disk holds up the event loop for only a small share of the time.
const PAUSE_FACTOR = 20;

/**
 * Decides whether work on many files, such as an extraction, may make its system calls directly. For
 * a small file or piece, a trip to the thread pool costs several times what the call does.
 * But on a slow disk (a cold one, a network) a direct call holds up the event loop.
 */
export class DiskSpeed {
  #previousMs = 0;
  #pausedUntil = 0;

  get isQuick(): boolean {
    return performance.now() >= this.#pausedUntil;
  }

  /** Notes that the direct calls for one file, begun at this `performance.now()`, have ended. */
  record(start: number): void {
    const end = performance.now();
    // One slow file alone may have met the garbage collector, or another process.
    if (Math.min(end - start, this.#previousMs) > SLOW_MS) {
      this.#pausedUntil = end + PAUSE_FACTOR * (end - start + this.#previousMs);
    }
    this.#previousMs = end - start;
  }
}
