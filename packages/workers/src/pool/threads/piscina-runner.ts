// The usual `Runner`, built on the thread pool library piscina. Do not rename this file. The build
// keeps its name, and `workerFile` looks for that name in `import.meta.url` to tell that the
// package has not been bundled.
import { existsSync } from "node:fs";
import { onAbort, withinGrace } from "@headrace/core/internal";
import type { Piscina } from "piscina";
import type { TaskRequest, TaskResponse, Wrapped } from "../../protocol/messages.ts";
import { unwrap, wrap } from "../../protocol/messages.ts";
import { cannotStart, threadStopped } from "./errors.ts";
import type { Runner, RunnerOptions } from "./runner.ts";
import { threadFlags } from "./thread-flags.ts";

type Pool = Piscina<Wrapped<TaskRequest>, Wrapped<TaskResponse>>;

/** Gives `undefined` in a bundle or a compiled program, where piscina's threads find no files. */
export async function startPiscina(options: RunnerOptions): Promise<Runner | undefined> {
  const filename = workerFile();
  if (filename === undefined) return undefined;
  const { Piscina } = await import("piscina");
  const pool: Pool = new Piscina({
    filename,
    minThreads: 0,
    maxThreads: options.threads,
    concurrentTasksPerWorker: options.tasksPerThread,
    idleTimeout: options.idleTimeout,
    // The blocks of a hash must arrive in order.
    stricterFIFO: true,
    // A thread that blocks between tasks would freeze a module's timers and connections.
    atomics: "disabled",
    recordTiming: false,
    execArgv: threadFlags(),
  });
  return new PiscinaRunner(pool, options);
}

/** The URL of the threads' entry point: worker/main.ts in the sources, and worker.js in a build. */
function workerFile(): string | undefined {
  const { Deno } = globalThis as { Deno?: { build: { standalone?: boolean } } };
  if (Deno?.build.standalone) return undefined;
  try {
    const here = import.meta.url;
    // In a bundle this file has another name, and "./worker.js" could be a file of the program's
    // own.
    const extension = /\/piscina-runner\.([jt]s)($|\?)/.exec(here)?.[1];
    if (!extension) return undefined;
    const file = new URL(extension === "ts" ? "../../worker/main.ts" : "./worker.js", here);
    // On Deno, checking that the file exists would prompt for read permission.
    return Deno || existsSync(file) ? file.href : undefined;
  } catch {
    // A CommonJS bundle may have no import.meta at all.
    return undefined;
  }
}

class PiscinaRunner implements Runner {
  readonly #pool: Pool;
  #startError: Error | undefined;

  constructor(pool: Pool, { onMessage, onBroken }: RunnerOptions) {
    this.#pool = pool;
    let lastError: unknown;
    pool.on("message", onMessage).on("error", (error: unknown) => {
      lastError = error;
    });
    // When a thread fails to start, piscina 5 leaves the task that waits for it in the queue for ever.
    const failQueuedTasks = () => {
      if (pool.threads.length > 0 || pool.queueSize === 0) return;
      this.#startError = cannotStart(lastError);
      onBroken();
      void pool.destroy();
    };
    pool.on("workerDestroy", () => void Promise.resolve().then(failQueuedTasks));
  }

  async run(request: TaskRequest, kill?: AbortSignal): Promise<TaskResponse> {
    const pool = this.#pool;
    const controller = kill && new AbortController();
    let exited: Promise<void> | undefined;
    // An abort makes piscina 5 end the task's thread, but piscina does not say which thread that
    // is, nor wait for its exit. So the lists of threads before and after the abort are compared.
    const stopListening = onAbort(kill, () => {
      const before = pool.threads;
      controller?.abort();
      const ended = before.find((thread) => !pool.threads.includes(thread));
      // A thread that is inside a blocking system call exits only when that returns.
      if (ended) exited = withinGrace(new Promise((resolve) => ended.once("exit", resolve)));
    });
    try {
      return await this.#submit(request, controller?.signal).then(unwrap, async (error) => {
        await exited;
        throw this.#startError ?? threadStopped(error);
      });
    } finally {
      stopListening();
    }
  }

  destroy(): Promise<void> {
    return this.#pool.destroy();
  }

  /** Piscina throws at once where the runtime refuses it a thread. */
  #submit(request: TaskRequest, signal: AbortSignal | undefined): Promise<Wrapped<TaskResponse>> {
    try {
      return this.#pool.run(wrap(request), { signal });
    } catch (error) {
      throw cannotStart(error);
    }
  }
}
