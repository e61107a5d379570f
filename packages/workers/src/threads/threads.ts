import { HeadraceError } from "@headrace/core";
import { ignore, isError, kindOf, nextTurn, onAbort, withinGrace } from "@headrace/core/internal";
import { unwrap, wrap } from "../tasks/envelope.ts";
import type { LastWords } from "../tasks/last-words.ts";
import type { Input, Output, Reply, Request, TaskName } from "../worker.ts";
import type { Shape } from "./shape.ts";
import { type Runner, startPiscina } from "./start-piscina.ts";
import { unpackError } from "./unpack-error.ts";

/** Threads under one piscina, which starts with the first task. Every task settles. */
export class Threads {
  /** What dying threads had finished, by call. A sender adds its call, and removes it again. */
  readonly lastWords = new Map<number, unknown[]>();
  readonly #shape: Shape;
  readonly #neverStarted = new WeakMap<Runner, HeadraceError>();
  #starting: Promise<Runner> | undefined;
  #closed = false;

  constructor(shape: Shape) {
    this.#shape = shape;
  }

  /** Tasks are sent in call order. Aborting `kill` ends the thread that is running this one. */
  async run<N extends TaskName>(name: N, input: Input<N>, kill?: AbortSignal): Promise<Output<N>> {
    if (this.#closed) throw poolClosed();
    const runner = await this.#start();
    if (this.#closed) throw poolClosed();
    kill?.throwIfAborted();
    const execution = kill && new Execution(runner, kill);
    let reply: Reply;
    try {
      reply = unwrap(await submit(runner, { name, input }, execution?.signal));
    } catch (error) {
      const failure = this.#explain(error, runner);
      await execution?.exited;
      // A crash is reported on another port than the last words that were sent before it, and can
      // overtake them. They are read by the end of the next whole turn of the event loop.
      await nextTurn().then(nextTurn);
      kill?.throwIfAborted();
      throw failure;
    } finally {
      execution?.stopListening();
    }
    if ("error" in reply) throw unpackError(reply.error);
    return reply.output as Output<N>;
  }

  /** Ends the threads, and fails the tasks that they have. */
  async close(): Promise<void> {
    this.#closed = true;
    const runner = await this.#starting?.catch(ignore);
    await runner?.destroy();
  }

  #start(): Promise<Runner> {
    this.#starting ??= startPiscina(this.#shape).then(
      (runner) => this.#watch(runner),
      (error: unknown) => {
        this.#starting = undefined;
        throw cannotStart(error);
      },
    );
    return this.#starting;
  }

  // When a thread fails to start, piscina leaves the task that waits for it in the queue for ever.
  #watch(runner: Runner): Runner {
    let lastError: unknown;
    runner.on("error", (error: unknown) => {
      lastError = error;
    });
    runner.on("message", (message: unknown) => {
      // A caller's code can post messages too.
      const words =
        kindOf(message) === "Set" ? unwrap(message as Set<LastWords | undefined>) : undefined;
      if (words && this.lastWords.has(words.call)) this.lastWords.set(words.call, words.results);
    });
    const failIfStranded = () => {
      if (runner.threads.length > 0 || runner.queueSize === 0) return;
      this.#neverStarted.set(runner, cannotStart(lastError));
      this.#starting = undefined;
      void runner.destroy();
    };
    runner.on("workerDestroy", () => void Promise.resolve().then(failIfStranded));
    return runner;
  }

  #explain(error: unknown, runner: Runner): unknown {
    if (this.#closed) return poolClosed();
    if (error instanceof HeadraceError) return error;
    return this.#neverStarted.get(runner) ?? threadStopped(error);
  }
}

/** Passes an abort on to piscina, and finds the thread that it ends, so as to wait for its exit. */
class Execution {
  readonly signal: AbortSignal;
  readonly stopListening: () => void;
  exited: Promise<void> | undefined;

  constructor(runner: Runner, kill: AbortSignal) {
    const controller = new AbortController();
    this.signal = controller.signal;
    this.stopListening = onAbort(kill, () => {
      const before = runner.threads;
      controller.abort();
      const ended = before.find((thread) => !runner.threads.includes(thread));
      // A thread that is inside a blocking system call exits only when that returns.
      if (ended) this.exited = withinGrace(new Promise((resolve) => ended.once("exit", resolve)));
    });
  }
}

/** Piscina throws at once where the runtime refuses it a thread. */
function submit(runner: Runner, request: Request, signal: AbortSignal | undefined) {
  try {
    return runner.run(wrap(request), { signal });
  } catch (error) {
    throw cannotStart(error);
  }
}

export function poolClosed(): HeadraceError {
  return new HeadraceError(
    "ERR_WORKER",
    "The pool has been closed. Await its work before close(), or make another with createPool().",
  );
}

function cannotStart(cause: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_WORKER",
    `A worker thread could not start (${brief(cause)}). If this program is bundled, keep Headrace out of the bundle, as with esbuild --packages=external: its threads load their own files.`,
    { cause },
  );
}

function threadStopped(cause: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_WORKER",
    `A worker thread stopped in the middle of a task (${brief(cause)}). Look for process.exit(), an uncaught error or a lack of memory in the code that it ran.`,
    { cause },
  );
}

function brief(cause: unknown): string {
  return isError(cause) ? cause.message.split("\n")[0]! : String(cause ?? "it exited");
}
