import { withinGrace } from "../async/wait.ts";
import { check } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import type { Chunk } from "../encoding/chunk.ts";
import { Feed } from "./engine/feed.ts";
import { watched } from "./engine/relay.ts";
import { type Machine, pieces, transform } from "./engine/transform.ts";
import { type Flow, flowOf } from "./flow.ts";
import { type Source, toFeed } from "./sources/to-feed.ts";
import { inlet } from "./sources/written.ts";
import { type Connect, joints } from "./through.ts";

/**
 * A step for `pipeThrough`. It is a standard pair, so it works on any stream; a flow joins it
 * directly. Like a stream, it is used once.
 */
export interface Stage<I, O> {
  /** Takes the input. */
  readonly writable: WritableStream<I>;
  /** Gives the output. */
  readonly readable: Flow<O>;
}

/**
 * A stage of your own, from a function of the whole input: an async generator, or a chain of
 * operators. It is called at the first read. The signal aborts if the flow stops before its end.
 *
 * @example
 * ```ts
 * import { type Flow, from, stage } from "@headrace/core";
 *
 * const runningTotal = stage(async function* (input: Flow<number>) {
 *   let total = 0;
 *   for await (const n of input) yield (total += n);
 * });
 * console.log((await from([1, 2, 3]).pipeThrough(runningTotal).toArray()).join()); // => 1,3,6
 * ```
 */
export function stage<I, O>(
  fn: (input: Flow<I>, signal: AbortSignal) => Source<O> | PromiseLike<Source<O>>,
): Stage<I, O> {
  check.function("fn", fn);
  return defineStage((input) => runStage(input, fn));
}

/**
 * A stage from its joint. Native streams are costly, so the pair is built only if it is used.
 * Callers pass one options object to many calls, so every stage honours a `signal` in its `options`.
 */
export function defineStage<I, O>(connect: Connect<I, O>, options: object = {}): Stage<I, O> {
  const signal = check.signal(options);
  let pair: Stage<I, O> | undefined;
  let used = false;

  function use(): Connect<I, O> {
    if (used) throw new TypeError("This stage has been used. Make a new one for each flow.");
    used = true;
    return (input) => watched(connect(input), signal);
  }

  function open(): Stage<I, O> {
    if (pair) return pair;
    const { writable, feed } = inlet<I>();
    pair = { writable, readable: flowOf(use()(feed)) };
    return pair;
  }

  const self: Stage<I, O> = {
    get writable() {
      return open().writable;
    },
    get readable() {
      return open().readable;
    },
  };
  joints.set(self, () => (pair ? undefined : use()));
  return self;
}

export function machineStage<I, O>(machine: Machine<I, O>, options?: object): Stage<I, O> {
  return defineStage((input) => transform(input, machine), options);
}

/** For a machine that reads text or bytes. It gets them checked, in pieces, and on loan. */
export function chunkStage<O>(machine: Machine<Chunk, O>, options?: object): Stage<Chunk, O> {
  return defineStage((input) => transform(pieces(input).borrow(), machine), options);
}

function runStage<I, O>(
  input: Feed<I>,
  fn: (input: Flow<I>, signal: AbortSignal) => unknown,
): Feed<O> {
  const controller = new AbortController();
  let output: Feed<O> | undefined;
  let call: Promise<unknown> | undefined;
  let wanted = Infinity;
  let waitsOnInput = false;

  // The input stays ours to close, whatever `fn` does with its view of it.
  const view = new Feed<I>({
    get owned() {
      return input.owned;
    },
    // Operators that `fn` has put on the view stop with the stage.
    signal: controller.signal,
    pull: (want) => input.pull(Math.min(want, wanted)),
    interrupt: () => feed.stopped || input.abort(undefined),
  });

  function start(): Feed<O> {
    const result = fn(flowOf(view), controller.signal);
    call = is.thenable(result) ? Promise.resolve(result) : undefined;
    // Code that waits on our input answers when that closes, so its clean-up can be awaited.
    const stalls = () => !waitsOnInput;
    return feed.adopt(toFeed<O>(call ?? result, "The result of a stage function", { stalls }));
  }

  const feed: Feed<O> = new Feed<O>(
    {
      get owned() {
        return output?.owned;
      },
      pull(want) {
        wanted = want;
        output ??= start();
        return output.pull(want);
      },
      interrupt(reason) {
        waitsOnInput = view.busy;
        // The stop must not come back through the output, where it would pass for an abort.
        if (output) output.onCutOff = undefined;
        controller.abort(reason);
      },
      async release(reason) {
        await view.abort(reason);
        // An async function that waits on something else may answer the signal, or never.
        if (call) await withinGrace(call);
      },
    },
    [input],
  );
  return feed;
}
