import process from "node:process";
import { HeadraceError } from "@headrace/core";
import { afterRealTime, type Cancel, type Feed, onAbort, relay } from "@headrace/core/internal";
import type { Call, Called } from "../../worker/tasks/call-export.ts";
import type { Crew } from "../threads/crew.ts";
import type { CallSettings } from "./call-options.ts";

// How long a function that is at work gets to return, before it costs the pool a thread.
const GRACE = 50;

type Order = Pick<Call, "work" | "limit" | "milliseconds">;

let flows = 0;
let calls = 0;

/** Has a caller's function called on whichever thread is free. */
export class Caller {
  readonly crew: Crew;
  readonly settings: CallSettings;
  /** Lets the threads keep the context, so that a large one is not sent with every batch. */
  readonly #flow: number | undefined;
  /** Tells the threads when they may let go of that context. */
  readonly #ended: Int32Array | undefined;
  #calls = 0;

  constructor(crew: Crew, settings: CallSettings, { repeats }: { repeats: boolean }) {
    this.crew = crew;
    this.settings = settings;
    this.#flow = repeats && settings.context !== undefined ? flows++ : undefined;
    this.#ended = this.#flow === undefined ? undefined : sharedFlag();
  }

  /** The same results, from a feed whose end frees the threads' copies of the context. */
  untilEndOf<T>(results: Feed<T>): Feed<T> {
    const ended = this.#ended;
    return ended ? relay(results, { release: () => Atomics.store(ended, 0, 1) }) : results;
  }

  /** After `stop`, rejects with its reason as soon as the function has returned or been ended. */
  call(order: Order, stop: AbortSignal | undefined): Promise<Called> {
    return this.crew.hostLimit.run(async () => {
      const halt = sharedFlag();
      const killer = stop && new AbortController();
      let cancelKill: Cancel | undefined;
      const stopListening = onAbort(stop, (reason) => {
        Atomics.store(halt, 0, 1);
        cancelKill = afterRealTime(GRACE, () => killer?.abort(reason));
      });
      try {
        return await this.#send(order, halt, killer?.signal);
      } finally {
        stopListening();
        cancelKill?.();
        stop?.throwIfAborted();
      }
    }, stop);
  }

  async #send(order: Order, halt: Int32Array, kill: AbortSignal | undefined): Promise<Called> {
    const { url, name, dropsUndefined, context } = this.settings;
    const call: Call = { url, name, dropsUndefined, ...order, halt, flow: this.#flow, id: calls++ };
    const { hosts, size } = this.crew;
    const mayBeKnown = this.#flow !== undefined && this.#calls++ >= size;
    hosts.lastWords.set(call.id, []);
    try {
      const called = mayBeKnown ? await hosts.run("callExport", call, kill) : null;
      const withContext = { ...call, context: { value: context, ended: this.#ended } };
      return unpackLast(called ?? (await hosts.run("callExport", withContext, kill))!, call);
    } catch (error) {
      const results = hosts.lastWords.get(call.id)!;
      if (results.length === 0) throw error;
      return { results, count: results.length, elapsed: 0, rest: [], error: { value: error } };
    } finally {
      hosts.lastWords.delete(call.id);
    }
  }
}

function sharedFlag(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(4));
}

/** Adds the result that came as bytes, or else the error which takes its place. */
function unpackLast(called: Called, { name }: Call): Called {
  if (!called.serialized) return called;
  try {
    called.results.push(process.getBuiltinModule("node:v8").deserialize(called.serialized));
  } catch (cause) {
    const message = `A result of the export "${name}" is nested too deeply to leave its thread. Return flatter data.`;
    called.error = { value: new HeadraceError("ERR_WORKER", message, { cause }) };
  }
  return called;
}
