// The worker's half of `pool.run`, `pool.map` and `pool.mapLines`: it calls a user's function for
// each item of a batch. The other half is pool/calls/remote-function.ts.
import process from "node:process";
import { copyValue } from "../../protocol/clone.ts";
import { type SerializedError, serializeError, workerError } from "../../protocol/errors.ts";
import { isDeeplyNested } from "../../protocol/nesting.ts";
import { MAX_MESSAGE_BYTES, sizeOf } from "../../protocol/size-of.ts";
import { type Context, contextOf } from "./contexts.ts";
import { type Export, loadExport, nameOf, type UserFunction } from "./load-export.ts";
import { sendOnExit } from "./partial-results.ts";
import { type LineRange, readLines } from "./read-lines.ts";

export interface Call extends Export {
  /** The items, or the part of a file whose lines they are. */
  work: unknown[] | LineRange;
  /** Left out when the thread is expected to have it from an earlier call of the same flow. */
  context?: Context;
  /** The key under which to cache the context. */
  flowId?: number;
  /** Whether results that are `undefined` are left out, as they are in `pool.mapLines`. */
  dropsUndefined?: boolean;
  /** The most results that are wanted. No item starts once there are so many. */
  maxResults: number;
  /** How long the work is expected to take. */
  milliseconds: number;
  /** Identifies the call in `PartialResults`. */
  id: number;
  /** Shared memory, which the main thread sets to 1 when no more items should start. */
  cancelled: Int32Array;
}

export interface CallResult {
  results: unknown[];
  /** One more result, serialized because it is deeply nested. See protocol/nesting.ts. */
  deepResult?: Uint8Array;
  /** How many items were done. */
  count: number;
  /** How many milliseconds those items took. */
  elapsed: number;
  /** The lines of a range that there was no time or room for. */
  remaining: unknown[];
  error?: SerializedError;
  /** The lines stop short of the end of their range, at text that cannot be read. */
  unreadable?: boolean;
}

// How far a batch may overrun its expected time. Items can turn slow at any point, and handing the
// rest of the batch back lets other threads share them.
const OVERTIME_MILLISECONDS = 25;

/** Returns `null` if the context was neither sent nor cached, and the call must be sent again. */
export async function callExport(call: Call): Promise<CallResult | null> {
  const context = contextOf(call.flowId, call.context);
  if (!context) return null;
  const fn = await loadExport(call);
  const { work } = call;
  const { items, unreadable } = Array.isArray(work) ? { items: work } : readLines(work);
  const outcome: CallResult = { results: [], count: 0, elapsed: 0, remaining: [], unreadable };
  const run = new BatchRun(call, outcome);
  sendOnExit({ callId: call.id, results: outcome.results });
  try {
    for (;;) {
      const pending = run.callEach(fn, items, context.value);
      if (!pending) break;
      run.record(await pending);
    }
    // The main thread still has the items that it sent, but has never seen the lines of a range.
    if (!Array.isArray(work)) outcome.remaining = items.slice(outcome.count);
  } catch (error) {
    outcome.error = serializeError(error);
  }
  await flushOutput();
  sendOnExit(undefined);
  return outcome;
}

/** Works through a batch until it is done, late or cancelled, or its results fill a message. */
class BatchRun {
  readonly #call: Call;
  readonly #outcome: CallResult;
  readonly #startedAt = performance.now();
  #bytes = 0;

  constructor(call: Call, outcome: CallResult) {
    this.#call = call;
    this.#outcome = outcome;
  }

  /**
   * Calls `fn` until the run must stop, or until `fn` returns a promise, which is returned for the
   * caller to await. The loop is kept out of the async caller because V8 does not inline `fn` into
   * a loop in an async function.
   */
  callEach(fn: UserFunction, items: unknown[], context: unknown): PromiseLike<unknown> | undefined {
    while (this.#outcome.count < items.length && !this.#mustStop) {
      const result = fn(items[this.#outcome.count], context) as PromiseLike<unknown> | undefined;
      if (typeof result?.then === "function") return result;
      this.record(result);
    }
    return undefined;
  }

  record(result: unknown): void {
    const call = this.#call;
    const outcome = this.#outcome;
    if (result !== undefined || !call.dropsUndefined) this.#addCopy(result);
    outcome.count++;
    outcome.elapsed = performance.now() - this.#startedAt;
    this.#bytes += sizeOf(result);
  }

  /**
   * Copies a result at once, since the function may reuse the object for its next item. It also
   * finds a result that cannot be cloned now, before it would fail the whole message and lose the
   * results before it.
   */
  #addCopy(result: unknown): void {
    try {
      const copy = copyValue(result);
      if (!isDeeplyNested(copy)) this.#outcome.results.push(copy);
      else this.#outcome.deepResult = process.getBuiltinModule("node:v8").serialize(copy);
    } catch (cause) {
      throw workerError(
        `The result of ${nameOf(this.#call)} cannot be cloned, so it cannot leave its thread. Return plain data, without functions, symbols or thousands of levels.`,
        cause,
      );
    }
  }

  get #mustStop(): boolean {
    const { results, elapsed, deepResult } = this.#outcome;
    const full = results.length >= this.#call.maxResults || this.#bytes > MAX_MESSAGE_BYTES;
    const late = elapsed > this.#call.milliseconds + OVERTIME_MILLISECONDS;
    return full || late || deepResult !== undefined || Atomics.load(this.#call.cancelled, 0) === 1;
  }
}

// Node passes a worker's stdout and stderr through the main thread, and loses what is still queued
// when the main thread exits. So a call is not over until its output has been handed on.
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
}
