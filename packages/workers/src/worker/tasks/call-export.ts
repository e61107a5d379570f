import process from "node:process";
import { type Context, contextOf } from "./contexts.ts";
import { copyValue } from "./copy-value.ts";
import { leaveLastWords } from "./last-words.ts";
import { type Export, loadExport, nameOf, type Task } from "./load-export.ts";
import { isDeeplyNested } from "./nesting.ts";
import { type PackedError, packError } from "./pack-error.ts";
import { type LineRange, readLines } from "./read-lines.ts";
import { MOST_MESSAGE_BYTES, sizeOf } from "./size-of.ts";
import { workerError } from "./worker-error.ts";

export interface Call extends Export {
  /** The items, or the part of a file whose lines they are. */
  work: unknown[] | LineRange;
  /** Left out when the thread is expected to have it from an earlier call of the same flow. */
  context?: Context;
  /** The flow to keep the context for. */
  flow?: number;
  dropsUndefined?: boolean;
  /** The most results that are wanted. No item starts once there are so many. */
  limit: number;
  /** How long the work is expected to take. */
  milliseconds: number;
  /** Tells this call's last words from those of others. */
  id: number;
  /** Shared with the sender, who sets it to 1 when no more items should start. */
  halt: Int32Array;
}

export interface Called {
  results: unknown[];
  /** One more result, which is deeply nested. It goes as bytes, so that it cannot lose the message. */
  serialized?: Uint8Array;
  /** How many items were done, and in how many milliseconds. */
  count: number;
  elapsed: number;
  /** The items that there was no time or room for. */
  rest: unknown[];
  error?: PackedError;
  /** The lines stop short of the end of their range, at text that cannot be read. */
  unreadable?: boolean;
}

// Items can turn heavy at any point. Handing the rest of a batch back lets other threads share them.
const OVERTIME_MILLISECONDS = 25;

/** Calls a caller's function for each item. Answers `null` if it needs the context to do so. */
export async function callExport(call: Call): Promise<Called | null> {
  const context = contextOf(call.flow, call.context);
  if (!context) return null;
  const fn = await loadExport(call);
  const { items, unreadable } = itemsOf(call.work);
  const called: Called = { results: [], count: 0, elapsed: 0, rest: [], unreadable };
  const turn = new Turn(call, called);
  leaveLastWords({ call: call.id, results: called.results });
  try {
    for (;;) {
      const pending = turn.callEach(fn, items, context.value);
      if (!pending) break;
      turn.keep(await pending);
    }
    // The sender still has a batch of its own, but has never seen the lines of a range.
    if (!Array.isArray(call.work)) called.rest = items.slice(called.count);
  } catch (error) {
    called.error = packError(error);
  }
  await flushOutput();
  leaveLastWords(undefined);
  return called;
}

/** Works through a batch, for as long as there is time, room and demand. */
class Turn {
  readonly #call: Call;
  readonly #called: Called;
  readonly #startedAt = performance.now();
  #bytes = 0;

  constructor(call: Call, called: Called) {
    this.#call = call;
    this.#called = called;
  }

  /**
   * Goes on until the turn is over, or returns a result that has to be awaited. V8 inlines `fn`
   * into this loop, but not into one in an async function.
   */
  callEach(fn: Task, items: unknown[], context: unknown): PromiseLike<unknown> | undefined {
    while (this.#called.count < items.length && !this.#over) {
      const result = fn(items[this.#called.count], context) as PromiseLike<unknown> | undefined;
      if (typeof result?.then === "function") return result;
      this.keep(result);
    }
    return undefined;
  }

  keep(result: unknown): void {
    const call = this.#call;
    const called = this.#called;
    if (result !== undefined || !call.dropsUndefined) this.#addCopy(result);
    called.count++;
    called.elapsed = performance.now() - this.#startedAt;
    this.#bytes += sizeOf(result);
  }

  /** Copies a result now, since the next call may reuse it, and a bad one must not spoil its batch. */
  #addCopy(result: unknown): void {
    try {
      const copy = copyValue(result);
      if (!isDeeplyNested(copy)) this.#called.results.push(copy);
      else this.#called.serialized = process.getBuiltinModule("node:v8").serialize(copy);
    } catch (cause) {
      throw workerError(
        `The result of ${nameOf(this.#call)} cannot be cloned, so it cannot leave its thread. Return plain data, without functions, symbols or thousands of levels.`,
        cause,
      );
    }
  }

  get #over(): boolean {
    const { results, elapsed, serialized } = this.#called;
    const full = results.length >= this.#call.limit || this.#bytes > MOST_MESSAGE_BYTES;
    const late = elapsed > this.#call.milliseconds + OVERTIME_MILLISECONDS;
    return full || late || serialized !== undefined || Atomics.load(this.#call.halt, 0) === 1;
  }
}

function itemsOf(work: Call["work"]): { items: unknown[]; unreadable?: boolean } {
  return Array.isArray(work) ? { items: work } : readLines(work);
}

// Node passes a thread's output through the main thread, and loses what is left when that exits.
async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write("", resolve));
  }
}
