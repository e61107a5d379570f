// Runs threads where Headrace's files are gone, as in a bundle or a compiled program. Piscina starts
// its threads from a file of its own, so these start from source text instead.
import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import { type Deferred, deferred, onAbort, withinGrace } from "@headrace/core/internal";
import type { Numbered, TaskRequest, TaskResponse } from "../../protocol/messages.ts";
import { tryUnwrap, wrap } from "../../protocol/messages.ts";
import { cannotStart, threadStopped } from "./errors.ts";
import type { Runner, RunnerOptions } from "./runner.ts";
import { threadFlags } from "./thread-flags.ts";

/** The text of worker/embedded-main.ts, bundled into one script. The build fills it in. */
declare const EMBEDDED_WORKER: string;

/** Starts a thread whenever all are busy. The callers limit how many tasks they send at once. */
export class EmbeddedRunner implements Runner {
  readonly #options: RunnerOptions;
  readonly #threads = new Set<Thread>();

  constructor(options: RunnerOptions) {
    this.#options = options;
  }

  async run(request: TaskRequest, kill?: AbortSignal): Promise<TaskResponse> {
    const { tasksPerThread } = this.#options;
    const thread =
      [...this.#threads].find(({ tasks }) => tasks < tasksPerThread) ?? this.#addThread();
    const response = thread.run(request);
    const stopListening = onAbort(kill, (reason) => void thread.end(reason));
    return response.finally(stopListening);
  }

  async destroy(): Promise<void> {
    await Promise.all([...this.#threads].map((thread) => thread.end(undefined)));
  }

  #addThread(): Thread {
    const thread: Thread = new Thread(this.#options, () => this.#threads.delete(thread));
    this.#threads.add(thread);
    return thread;
  }
}

/** One worker, which keeps the process alive only while it has a task. */
class Thread {
  readonly #worker = startWorker();
  readonly #options: RunnerOptions;
  readonly #onEnd: () => void;
  readonly #pending = new Map<number, Deferred<TaskResponse>>();
  #nextId = 0;
  #idleTimer: NodeJS.Timeout | undefined;
  #ending: Promise<void> | undefined;

  constructor(options: RunnerOptions, onEnd: () => void) {
    this.#options = options;
    this.#onEnd = onEnd;
    const end = (cause: unknown) => void this.end(cause);
    this.#worker
      .on("message", (message) => this.#receive(message))
      .on("error", end)
      .on("messageerror", end)
      .on("exit", (code) => end(`it exited with code ${code}`));
  }

  get tasks(): number {
    return this.#pending.size;
  }

  run(request: TaskRequest): Promise<TaskResponse> {
    const id = this.#nextId++;
    const response = deferred<TaskResponse>();
    clearTimeout(this.#idleTimer);
    this.#pending.set(id, response);
    this.#worker.ref();
    try {
      this.#worker.postMessage(wrap<Numbered<TaskRequest>>({ id, body: request }));
    } catch (error) {
      // The request holds something that cannot be cloned.
      response.reject(threadStopped(error));
      this.#forget(id);
    }
    return response.promise;
  }

  /** Ends the thread, and then fails its tasks. */
  end(cause: unknown): Promise<void> {
    this.#ending ??= this.#terminate(cause);
    return this.#ending;
  }

  async #terminate(cause: unknown): Promise<void> {
    clearTimeout(this.#idleTimer);
    this.#onEnd();
    // A thread that is inside a blocking system call exits only when that returns.
    await withinGrace(Promise.resolve(this.#worker.terminate()));
    for (const response of this.#pending.values()) response.reject(threadStopped(cause));
  }

  #receive(message: unknown): void {
    const numbered = tryUnwrap<Numbered<TaskResponse>>(message);
    if (!numbered || !this.#pending.has(numbered.id)) return void this.#options.onMessage(message);
    this.#pending.get(numbered.id)!.resolve(numbered.body);
    this.#forget(numbered.id);
  }

  /**
   * Removes a task that is over. After the last one, the thread no longer keeps the process alive.
   */
  #forget(id: number): void {
    this.#pending.delete(id);
    if (this.tasks > 0 || this.#ending) return;
    this.#worker.unref();
    const { idleTimeout } = this.#options;
    if (idleTimeout === Infinity) return;
    this.#idleTimer = setTimeout(() => this.end(undefined), idleTimeout).unref();
  }
}

function startWorker(): Worker {
  try {
    return new Worker(EMBEDDED_WORKER, { eval: true, execArgv: threadFlags() });
  } catch (error) {
    throw cannotStart(error);
  }
}
