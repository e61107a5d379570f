import { ignore, nextTurn } from "@headrace/core/internal";
import { deserializeError } from "../../protocol/errors.ts";
import { type PartialResults, type TaskResponse, tryUnwrap } from "../../protocol/messages.ts";
import type { Input, Output, TaskName } from "../../worker/main.ts";
import { cannotStart, poolClosed } from "./errors.ts";
import type { Runner, ThreadOptions } from "./runner.ts";
import { startRunner } from "./start-runner.ts";

/**
 * Runs tasks by name on a group of threads, with typed inputs and outputs and with errors rebuilt.
 * It starts a `Runner` at the first task, and a new one if that breaks. Every task settles.
 */
export class ThreadGroup {
  /**
   * The results that threads sent as they died, by call id. Only ids that are already in the map
   * are recorded: whoever sends a call adds its id, and deletes it afterwards.
   */
  readonly partialResults = new Map<number, unknown[]>();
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
    let response: TaskResponse;
    try {
      response = await runner.run({ name, input }, kill);
    } catch (error) {
      const failure = this.#closed ? poolClosed() : error;
      // A crash is reported on another port than the partial results that were sent before it, and
      // can overtake them. They have arrived by the end of the next whole turn of the event loop.
      await nextTurn().then(nextTurn);
      kill?.throwIfAborted();
      throw failure;
    }
    if ("error" in response) throw deserializeError(response.error);
    return response.output as Output<N>;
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
    const onMessage = (message: unknown) => {
      const partial = tryUnwrap<PartialResults>(message);
      if (!partial || !this.partialResults.has(partial.callId)) return;
      this.partialResults.set(partial.callId, partial.results);
    };
    this.#starting = startRunner({ ...this.#options, onMessage, onBroken }).catch((error) => {
      onBroken();
      throw cannotStart(error);
    });
    return this.#starting;
  }
}
