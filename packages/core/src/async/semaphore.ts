import { unlessAborted } from "./abort.ts";
import { type Deferred, deferred } from "./promises.ts";

/** Limits how many tasks run at once. The others wait, and start in call order. */
export class Semaphore {
  #permits: number;
  // The queue of waiters is two stacks, since `shift` is slow on a long array. Waiters join
  // `#newWaiters`, which is reversed into `#nextWaiters` whenever that stack is empty.
  #newWaiters: Deferred<void>[] = [];
  #nextWaiters: Deferred<void>[] = [];

  constructor(permits: number) {
    this.#permits = permits;
  }

  /** Runs `work` with a permit. The signal ends the wait for one, and has no effect on `work`. */
  async run<T>(work: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    if (this.#permits > 0) this.#permits--;
    else await this.#wait(signal);
    try {
      return await work();
    } finally {
      this.#release();
    }
  }

  /**
   * Adds a permit until `work` is over. A task that already holds a permit calls this before a wait
   * that may never end, as when a write to a pipe waits for a reader. Without the extra permit,
   * that task could hold up all the tasks after it.
   */
  async withExtraPermit<T>(work: () => Promise<T>): Promise<T> {
    this.#release();
    try {
      return await work();
    } finally {
      this.#permits--;
    }
  }

  #wait(signal: AbortSignal | undefined): Promise<void> {
    const permit = deferred();
    this.#newWaiters.push(permit);
    return unlessAborted(permit.promise, signal).catch((reason) => {
      // An aborted waiter stays in the queue, and passes its permit on when that comes.
      void permit.promise.then(() => this.#release());
      throw reason;
    });
  }

  #release(): void {
    if (this.#nextWaiters.length === 0) {
      [this.#nextWaiters, this.#newWaiters] = [this.#newWaiters.reverse(), this.#nextWaiters];
    }
    // The count is negative after an extra permit was taken back while it was in use.
    const next = this.#permits < 0 ? undefined : this.#nextWaiters.pop();
    if (next) next.resolve();
    else this.#permits++;
  }
}
