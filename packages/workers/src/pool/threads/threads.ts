import { ignore, kindOf, nextTurn } from "@headrace/core/internal";
import type { Input, Output, TaskName } from "../../worker/main.ts";
import { type Envelope, unwrap } from "../../worker/tasks/envelope.ts";
import type { LastWords } from "../../worker/tasks/last-words.ts";
import type { Reply } from "../../worker/tasks/perform.ts";
import { cannotStart, poolClosed } from "./errors.ts";
import type { Runner, ThreadOptions } from "./runner.ts";
import { startRunner } from "./start-runner.ts";
import { unpackError } from "./unpack-error.ts";

/** A set of threads, which starts with the first task. Every task settles. */
export class Threads {
  /** What dying threads had finished, by call. A sender adds its call, and removes it again. */
  readonly lastWords = new Map<number, unknown[]>();
  readonly #options: ThreadOptions;
  #starting: Promise<Runner> | undefined;
  #closed = false;

  constructor(options: ThreadOptions) {
    this.#options = options;
  }

  /** Tasks are sent in call order. Aborting `kill` ends the thread that is running this one. */
  async run<N extends TaskName>(name: N, input: Input<N>, kill?: AbortSignal): Promise<Output<N>> {
    if (this.#closed) throw poolClosed();
    const runner = await this.#start();
    if (this.#closed) throw poolClosed();
    kill?.throwIfAborted();
    let reply: Reply;
    try {
      reply = await runner.run({ name, input }, kill);
    } catch (error) {
      const failure = this.#closed ? poolClosed() : error;
      // A crash is reported on another port than the last words that were sent before it, and can
      // overtake them. They are read by the end of the next whole turn of the event loop.
      await nextTurn().then(nextTurn);
      kill?.throwIfAborted();
      throw failure;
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
    if (this.#starting) return this.#starting;
    const onBroken = () => {
      this.#starting = undefined;
    };
    const onMessage = (message: unknown) => this.#keepLastWords(message);
    this.#starting = startRunner({ ...this.#options, onMessage, onBroken }).catch((error) => {
      onBroken();
      throw cannotStart(error);
    });
    return this.#starting;
  }

  #keepLastWords(message: unknown): void {
    // A caller's code can post messages too.
    const words = kindOf(message) === "Set" && unwrap(message as Envelope<LastWords | undefined>);
    if (words && this.lastWords.has(words.call)) this.lastWords.set(words.call, words.results);
  }
}
