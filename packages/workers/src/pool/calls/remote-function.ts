import process from "node:process";
import { type Feed, ignore, onAbort, relay, sleep } from "@headrace/core/internal";
import { deserializeError, workerError } from "../../protocol/errors.ts";
import type { Call, CallResult } from "../../worker/user/call-export.ts";
import type { PoolResources } from "../threads/resources.ts";
import { type CallSettings, copyForThread } from "./call-options.ts";

/** Milliseconds that a running function gets to return after an abort, before its thread is ended. */
const GRACE_PERIOD = 50;

type BatchRequest = Pick<Call, "work" | "maxResults" | "milliseconds">;

let nextFlowId = 0;
let nextCallId = 0;

/**
 * The main thread's handle on a function that a user's module exports. `pool.run`, `pool.map` and
 * `pool.mapLines` each make one. Its other half is worker/user/call-export.ts.
 */
export class RemoteFunction {
  readonly resources: PoolResources;
  readonly settings: CallSettings;
  /**
   * The key under which threads cache the user's `context` option, so that it is not sent with
   * every batch. A single call has no key, and nor has a flow without a context.
   */
  readonly #flowId: number | undefined;
  /** Set when the flow has ended, which lets the threads drop that context. */
  readonly #ended: Int32Array | undefined;
  #callCount = 0;

  /** `isFlow` is true for `pool.map` and `pool.mapLines`, which call the function many times. */
  constructor(resources: PoolResources, settings: CallSettings, { isFlow }: { isFlow: boolean }) {
    this.resources = resources;
    this.settings = settings;
    this.#flowId = isFlow && settings.context !== undefined ? nextFlowId++ : undefined;
    this.#ended = this.#flowId === undefined ? undefined : sharedFlag();
  }

  /** Passes `results` on, and frees the threads' copies of the context when they end. */
  releaseAfter<T>(results: Feed<T>): Feed<T> {
    const ended = this.#ended;
    return ended ? relay(results, { release: () => Atomics.store(ended, 0, 1) }) : results;
  }

  /** Calls the function with one input, and returns or throws what it does. */
  async callOnce(input: unknown): Promise<unknown> {
    const request = { work: [copyForThread("input", input)], maxResults: 1, milliseconds: 0 };
    const { results, error } = await this.callBatch(request, this.settings.signal);
    if (error) throw deserializeError(error);
    return results[0];
  }

  /**
   * Calls the function for each item of a batch, on the next free thread. If `stop` aborts, this
   * rejects with its reason as soon as the function has returned or its thread has been ended.
   */
  callBatch(request: BatchRequest, stop: AbortSignal | undefined): Promise<CallResult> {
    return this.resources.userCallLimit.run(async () => {
      // An abort has two steps. `cancelled` asks the thread to start no more items, and `kill` ends
      // the thread if it has not answered within the grace period.
      const cancelled = sharedFlag();
      const kill = stop && new AbortController();
      const stopListening = onAbort(stop, (reason) => {
        Atomics.store(cancelled, 0, 1);
        sleep(GRACE_PERIOD, kill?.signal).then(() => kill?.abort(reason), ignore);
      });
      try {
        return await this.#send(request, cancelled, kill?.signal);
      } finally {
        stopListening();
        // The task is over, so this only clears the timer of the grace period.
        if (stop?.aborted) kill?.abort(stop.reason);
        stop?.throwIfAborted();
      }
    }, stop);
  }

  async #send(request: BatchRequest, cancelled: Int32Array, kill?: AbortSignal) {
    const { url, name, dropsUndefined, context } = this.settings;
    const { userThreads, size } = this.resources;
    const id = nextCallId++;
    const flowId = this.#flowId;
    const call: Call = { url, name, dropsUndefined, ...request, cancelled, flowId, id };
    // Once there have been as many calls as threads, most threads have the context, so the call is
    // first sent without it. A thread that lacks the context answers null, and the call is sent
    // again with it.
    const mayBeCached = flowId !== undefined && this.#callCount++ >= size;
    userThreads.partialResults.set(id, []);
    try {
      let result = mayBeCached ? await userThreads.run("callExport", call, kill) : null;
      call.context = { value: context, ended: this.#ended };
      result ??= await userThreads.run("callExport", call, kill);
      return addDeepResult(result!, name);
    } catch (error) {
      // If the thread has died, it may have sent the results that it had by then. Those are
      // delivered before the error.
      const results = userThreads.partialResults.get(id)!;
      if (results.length === 0) throw error;
      return { results, count: results.length, elapsed: 0, remaining: [], error: { value: error } };
    } finally {
      userThreads.partialResults.delete(id);
    }
  }
}

/** A flag that a thread can read while it is busy, when it would get no message. */
function sharedFlag(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

/**
 * A very deeply nested result comes serialized, as `deepResult` (see protocol/nesting.ts). This
 * appends it to the results, or sets the error if it is too deep for this thread to deserialize.
 */
function addDeepResult(result: CallResult, exportName: string): CallResult {
  if (!result.deepResult) return result;
  try {
    result.results.push(process.getBuiltinModule("node:v8").deserialize(result.deepResult));
  } catch (cause) {
    const message = `A result of the export "${exportName}" is nested too deeply to leave its thread. Return flatter data.`;
    result.error = { value: workerError(message, cause) };
  }
  return result;
}
