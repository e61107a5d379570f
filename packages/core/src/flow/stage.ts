import { withinGrace } from "../async/wait.ts";
import { check } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import type { Chunk } from "../encoding/chunk.ts";
import { Feed } from "./engine/feed.ts";
import { withSignal } from "./engine/relay.ts";
import { boundedChunks, type SyncTransform, transform } from "./engine/transform.ts";
import { type Flow, flowOf } from "./flow.ts";
import { type Connect, directConnectors } from "./pipe-through.ts";
import { type Source, toFeed } from "./sources/to-feed.ts";
import { writableSide } from "./sources/writable-side.ts";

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
 * Makes one of the library's stages, from a function that turns an input feed into an output feed.
 * `Flow.pipeThrough` calls that function directly. Native streams are costly, so `writable` and
 * `readable` are built only when other code asks for them. Users pass one options object to many
 * calls, so every stage honours a `signal` in its `options`.
 */
export function defineStage<I, O>(connect: Connect<I, O>, options: object = {}): Stage<I, O> {
  const signal = check.signal(options);
  let pair: Stage<I, O> | undefined;
  let used = false;

  function takeConnector(): Connect<I, O> {
    if (used) throw new TypeError("This stage has been used. Make a new one for each flow.");
    used = true;
    return (input) => withSignal(connect(input), signal);
  }

  function nativePair(): Stage<I, O> {
    if (pair) return pair;
    const { writable, feed } = writableSide<I>();
    pair = { writable, readable: flowOf(takeConnector()(feed)) };
    return pair;
  }

  const self: Stage<I, O> = {
    get writable() {
      return nativePair().writable;
    },
    get readable() {
      return nativePair().readable;
    },
  };
  directConnectors.set(self, () => (pair ? undefined : takeConnector()));
  return self;
}

/** A stage that gives each item to a synchronous parser or formatter. */
export function syncStage<I, O>(machine: SyncTransform<I, O>, options?: object): Stage<I, O> {
  return defineStage((input) => transform(input, machine), options);
}

/** The same for text or bytes. Chunks come checked and cut to size, in buffers that get reused. */
export function chunkStage<O>(machine: SyncTransform<Chunk, O>, options?: object): Stage<Chunk, O> {
  return defineStage((input) => transform(boundedChunks(input).borrow(), machine), options);
}

/** Runs the user's stage function at the first pull, and gives the items of what it returns. */
function runStage<I, O>(
  input: Feed<I>,
  fn: (input: Flow<I>, signal: AbortSignal) => unknown,
): Feed<O> {
  const controller = new AbortController();
  let output: Feed<O> | undefined;
  let call: Promise<unknown> | undefined;
  // The most items that the stage's consumer will take. Pulls of the input are held to it too.
  let wanted = Infinity;
  // Whether `fn` was waiting for input when the stage was stopped.
  let waitsOnInput = false;

  // `fn` reads this stand-in. The real input stays with the stage, which must close it whatever
  // `fn` does.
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
    // If `fn` is waiting for input, it wakes when the input closes, so its clean-up can be awaited.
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
        // The output may be built on `view`, whose signal aborts on the next line. The output must
        // not pass that abort on to this feed, or an early exit would be reported as an abort.
        if (output) output.onAborted = undefined;
        controller.abort(reason);
      },
      async release(reason) {
        await view.abort(reason);
        // An async `fn` that waits for something else may react to the signal, or may never settle.
        if (call) await withinGrace(call);
      },
    },
    [input],
  );
  return feed;
}
