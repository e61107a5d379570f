import { clearTimeout, setTimeout } from "node:timers";
import { ignore } from "@headrace/core/internal";
import type { Input, Output, TaskName } from "../../worker/main.ts";
import { poolClosed } from "./errors.ts";
import { Threads } from "./threads.ts";

/**
 * The threads that run our own tasks. No caller's code can end them, so they can hold the state of
 * a hash; and each task is short, so a stream that waits holds up nobody.
 */
export class Lanes {
  readonly #most: number;
  readonly #idleTimeout: number;
  readonly #lanes = new Set<Lane>();
  #closed = false;

  constructor(most: number, idleTimeout: number) {
    this.#most = most;
    this.#idleTimeout = idleTimeout;
  }

  /** Runs a task on whichever thread has the fewest. */
  async run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>> {
    return this.#lightest((lane) => lane.tasks).run(name, input);
  }

  /** A thread that stays until the caller leaves it. */
  join(): Lane {
    const lane = this.#lightest(({ tasks, streams }) => tasks + streams);
    lane.streams++;
    return lane;
  }

  async close(): Promise<void> {
    this.#closed = true;
    await Promise.all([...this.#lanes].map((lane) => lane.close()));
  }

  #lightest(load: (lane: Lane) => number): Lane {
    if (this.#closed) throw poolClosed();
    let best: Lane | undefined;
    for (const lane of this.#lanes) if (!best || load(lane) < load(best)) best = lane;
    if (best && (load(best) === 0 || this.#lanes.size === this.#most)) return best;
    const lane: Lane = new Lane(this.#idleTimeout, () => this.#lanes.delete(lane));
    this.#lanes.add(lane);
    return lane;
  }
}

/** One thread, which takes its tasks in call order. Piscina cannot pick a thread, so it has its own. */
export class Lane {
  streams = 0;
  readonly #running = new Set<Promise<unknown>>();
  readonly #thread = new Threads({
    threads: 1,
    tasksEach: 2 ** 30,
    idleTimeout: Infinity,
    mayRunHere: true,
  });
  readonly #timer: NodeJS.Timeout;
  #closing: Promise<void> | undefined;

  constructor(idleTimeout: number, onRetired: () => void) {
    this.#timer = setTimeout(() => {
      if (this.tasks + this.streams > 0) return;
      onRetired();
      void this.close();
    }, idleTimeout).unref();
  }

  get tasks(): number {
    return this.#running.size;
  }

  async run<N extends TaskName>(name: N, input: Input<N>): Promise<Output<N>> {
    if (this.#closing) throw poolClosed();
    const task = this.#thread.run(name, input);
    this.#running.add(task);
    try {
      return await task;
    } finally {
      this.#running.delete(task);
      this.#noteIdle();
    }
  }

  leave(): void {
    this.streams--;
    this.#noteIdle();
  }

  close(): Promise<void> {
    this.#closing ??= this.#shut();
    return this.#closing;
  }

  // Bun does not close the files of a thread that is ended, so the thread closes them first.
  async #shut(): Promise<void> {
    const mayHoldFiles = this.streams > 0;
    clearTimeout(this.#timer);
    await Promise.allSettled(this.#running);
    if (mayHoldFiles) await this.#thread.run("dropFiles", undefined).catch(ignore);
    await this.#thread.close();
  }

  #noteIdle(): void {
    if (this.tasks + this.streams === 0 && !this.#closing) this.#timer.refresh();
  }
}
