// The usual way to run threads. `workerFile` goes by this file's name, which the build keeps.
import { existsSync } from "node:fs";
import type { HeadraceError } from "@headrace/core";
import { onAbort, withinGrace } from "@headrace/core/internal";
import type { Piscina } from "piscina";
import { type Envelope, unwrap, wrap } from "../../worker/tasks/envelope.ts";
import type { Reply, Request } from "../../worker/tasks/perform.ts";
import { cannotStart, threadStopped } from "./errors.ts";
import type { Runner, RunnerOptions } from "./runner.ts";
import { threadFlags } from "./thread-flags.ts";

type Pool = Piscina<Envelope<Request>, Envelope<Reply>>;

/** Gives `undefined` in a bundle or a compiled program, where piscina's threads find no files. */
export async function startPiscina(options: RunnerOptions): Promise<Runner | undefined> {
  const filename = workerFile();
  if (filename === undefined) return undefined;
  const { Piscina } = await import("piscina");
  const pool: Pool = new Piscina({
    filename,
    minThreads: 0,
    maxThreads: options.threads,
    concurrentTasksPerWorker: options.tasksEach,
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

function workerFile(): string | undefined {
  const { Deno } = globalThis as { Deno?: { build: { standalone?: boolean } } };
  if (Deno?.build.standalone) return undefined;
  try {
    const here = import.meta.url;
    // Seen from a bundle, the path could lead to a worker.js of the program's own.
    const extension = /\/piscina-runner\.([jt]s)($|\?)/.exec(here)?.[1];
    if (!extension) return undefined;
    const file = new URL(extension === "ts" ? "../../worker/main.ts" : "./worker.js", here);
    // Deno would ask the user for leave to look.
    return Deno || existsSync(file) ? file.href : undefined;
  } catch {
    // A CommonJS bundle may have no import.meta at all.
    return undefined;
  }
}

class PiscinaRunner implements Runner {
  readonly #pool: Pool;
  #neverStarted: HeadraceError | undefined;

  constructor(pool: Pool, { onMessage, onBroken }: RunnerOptions) {
    this.#pool = pool;
    let lastError: unknown;
    pool.on("message", onMessage).on("error", (error: unknown) => {
      lastError = error;
    });
    // When a thread fails to start, piscina 5 leaves the task that waits for it in the queue for ever.
    const failIfStranded = () => {
      if (pool.threads.length > 0 || pool.queueSize === 0) return;
      this.#neverStarted = cannotStart(lastError);
      onBroken();
      void pool.destroy();
    };
    pool.on("workerDestroy", () => void Promise.resolve().then(failIfStranded));
  }

  async run(request: Request, kill?: AbortSignal): Promise<Reply> {
    const pool = this.#pool;
    const controller = kill && new AbortController();
    let exited: Promise<void> | undefined;
    // Piscina does not say which thread an abort ends, nor wait for its exit.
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
        throw this.#neverStarted ?? threadStopped(error);
      });
    } finally {
      stopListening();
    }
  }

  destroy(): Promise<void> {
    return this.#pool.destroy();
  }

  /** Piscina throws at once where the runtime refuses it a thread. */
  #submit(request: Request, signal: AbortSignal | undefined): Promise<Envelope<Reply>> {
    try {
      return this.#pool.run(wrap(request), { signal });
    } catch (error) {
      throw cannotStart(error);
    }
  }
}
