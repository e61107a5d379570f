import { clearTimeout, setTimeout } from "node:timers";
import { ignore } from "@headrace/core/internal";
import type { Input, Output, TaskName } from "../../worker/main.ts";
import { poolClosed } from "./errors.ts";
import { ThreadGroup } from "./thread-group.ts";

/**
 * The threads that hash and compress. They run no user code, so nothing ends them unexpectedly and
 * they can hold the state of a hash between tasks. Every task is short, so many streams can share a
 * thread, and one that stalls holds up no other.
 */
export class BuiltinThreads {
  readonly #maxThreads: number;
  readonly #idleTimeout: number;
  readonly #threads = new Set<BuiltinThread>();
  #closed = false;

  constructor(maxThreads: number, idleTimeout: number) {
    this.#maxThreads = maxThreads;
    this.#idleTimeout = idleTimeout;
  }

  /** Runs a task on whichever thread has the fewest. */
  async run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>> {
    return this.#leastLoaded((thread) => thread.tasks).run(name, input);
  }

  /** Picks a thread for a series of tasks that share state. It stays alive until its `unpin()`. */
  pin(): BuiltinThread {
    const thread = this.#leastLoaded(({ tasks, pins }) => tasks + pins);
    thread.pins++;
    return thread;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#threads].map((thread) => thread.close()));
  }

  /** The thread with the lowest `load`, or a new one if all are busy and there is room for it. */
  #leastLoaded(load: (thread: BuiltinThread) => number): BuiltinThread {
    if (this.#closed) throw poolClosed();
    let best: BuiltinThread | undefined;
    for (const thread of this.#threads) if (!best || load(thread) < load(best)) best = thread;
    if (best && (load(best) === 0 || this.#threads.size === this.#maxThreads)) return best;
    const thread = new BuiltinThread(this.#idleTimeout, (idle) => this.#threads.delete(idle));
    this.#threads.add(thread);
    return thread;
  }
}

/**
 * One thread, which takes its tasks in call order. Piscina cannot send a task to a chosen thread,
 * so each of these is a group of one.
 */
export class BuiltinThread {
  /** How many hashes keep their state on this thread. */
  pins = 0;
  readonly #running = new Set<Promise<unknown>>();
  readonly #group = new ThreadGroup({
    threads: 1,
    // In effect there is no limit: each task is sent to the thread at once.
    tasksPerThread: 2 ** 30,
    // `#idleTimer` stops the thread instead, since it must stay alive while it is pinned.
    idleTimeout: Infinity,
    mayUseMainThread: true,
  });
  readonly #idleTimer: NodeJS.Timeout;
  #closing: Promise<void> | undefined;

  constructor(idleTimeout: number, onIdleTimeout: (thread: BuiltinThread) => void) {
    this.#idleTimer = setTimeout(() => {
      if (this.tasks + this.pins > 0) return;
      onIdleTimeout(this);
      void this.close();
    }, idleTimeout).unref();
  }

  get tasks(): number {
    return this.#running.size;
  }

  async run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>> {
    if (this.#closing) throw poolClosed();
    const task = this.#group.run(name, input);
    this.#running.add(task);
    try {
      return await task;
    } finally {
      this.#running.delete(task);
      this.#restartIdleTimer();
    }
  }

  unpin(): void {
    this.pins--;
    this.#restartIdleTimer();
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown();
    return this.#closing;
  }

  // Bun and Deno leave the files of a terminated thread open, so the thread closes them first. Seen
  // on Bun 1.5 and Deno 2.9.
  async #shutDown(): Promise<void> {
    const mayHoldFiles = this.pins > 0;
    clearTimeout(this.#idleTimer);
    await Promise.allSettled(this.#running);
    if (mayHoldFiles) await this.#group.run("closeFiles", undefined).catch(ignore);
    await this.#group.close();
  }

  #restartIdleTimer(): void {
    if (this.tasks + this.pins === 0 && !this.#closing) this.#idleTimer.refresh();
  }
}
