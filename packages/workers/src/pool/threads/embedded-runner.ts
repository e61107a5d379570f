// Runs threads where Headrace's files are gone, as in a bundle or a compiled program. Piscina starts
// its threads from a file of its own, so these start from source text instead.
import { clearTimeout, setTimeout } from "node:timers";
import { Worker } from "node:worker_threads";
import { type Deferred, deferred, kindOf, onAbort, withinGrace } from "@headrace/core/internal";
import type { Answer, Question } from "../../worker/embedded-main.ts";
import { type Envelope, unwrap, wrap } from "../../worker/tasks/envelope.ts";
import type { Reply, Request } from "../../worker/tasks/perform.ts";
import { cannotStart, threadStopped } from "./errors.ts";
import type { Runner, RunnerOptions } from "./runner.ts";
import { threadFlags } from "./thread-flags.ts";

/** The text of `embedded-worker.ts`, bundled into one script. The build fills it in. */
declare const EMBEDDED_WORKER: string;

export class EmbeddedRunner implements Runner {
  readonly #options: RunnerOptions;
  readonly #threads = new Set<Thread>();

  constructor(options: RunnerOptions) {
    this.#options = options;
  }

  async run(request: Request, kill?: AbortSignal): Promise<Reply> {
    const { tasksEach } = this.#options;
    const thread = [...this.#threads].find(({ tasks }) => tasks < tasksEach) ?? this.#addThread();
    const reply = thread.run(request);
    const stopListening = onAbort(kill, (reason) => void thread.end(reason));
    return reply.finally(stopListening);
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
  readonly #waiting = new Map<number, Deferred<Reply>>();
  #sent = 0;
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
    return this.#waiting.size;
  }

  run(request: Request): Promise<Reply> {
    const task = this.#sent++;
    const reply = deferred<Reply>();
    clearTimeout(this.#idleTimer);
    this.#waiting.set(task, reply);
    this.#worker.ref();
    try {
      this.#worker.postMessage(wrap<Question>({ task, request }));
    } catch (error) {
      // The request holds something that cannot be cloned.
      reply.reject(threadStopped(error));
      this.#forget(task);
    }
    return reply.promise;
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
    for (const reply of this.#waiting.values()) reply.reject(threadStopped(cause));
  }

  #receive(message: unknown): void {
    // A caller's code can post messages too.
    const answer = kindOf(message) === "Set" && unwrap(message as Envelope<Answer | undefined>);
    if (!answer || !this.#waiting.has(answer.task)) return void this.#options.onMessage(message);
    this.#waiting.get(answer.task)!.resolve(answer.reply);
    this.#forget(answer.task);
  }

  #forget(task: number): void {
    this.#waiting.delete(task);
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
