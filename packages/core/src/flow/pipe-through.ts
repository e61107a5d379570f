// How `Flow.pipeThrough` attaches a pair: directly if it is one of the library's stages, and by a
// pipe into its writable side if it is a foreign one, such as a `TransformStream`.

import { after, settled } from "../async/promises.ts";
import { withinGrace } from "../async/wait.ts";
import { badType } from "../checks/check.ts";
import { Feed } from "./engine/feed.ts";
import { relay } from "./engine/relay.ts";
import { checkWritables, type PipeOptions, pipe } from "./sinks/pipe.ts";
import { ClosedSinkError } from "./sinks/sink-writer.ts";
import { toFeed } from "./sources/to-feed.ts";
import { usedError } from "./sources/used.ts";

/** Any standard transform: a `TransformStream`, a `CompressionStream`, a stage. */
export interface Pair<I, O> {
  /** Takes the input. */
  readonly writable: WritableStream<I>;
  /** Gives the output. */
  readonly readable: ReadableStream<O>;
}

/** Makes a stage's output feed from its input feed. */
export type Connect<I, O> = (input: Feed<I>) => Feed<O>;

/**
 * Maps each of our stages to a function that returns its `Connect` and marks the stage as used. The
 * function returns `undefined` if other code has asked for the stage's `writable` or `readable`.
 */
export const directConnectors = new WeakMap<object, () => unknown>();

/** Reads each side of a pair once, since a getter may build a new stream each time, as zip.js's do. */
export function readPair<I, O>(pair: Pair<I, O>): Pair<I, O> {
  if (directConnectors.has(pair)) return pair;
  const readable = pair?.readable;
  if (typeof readable?.getReader !== "function") {
    const expected = "a { writable, readable } pair such as lines(), or fromNodeDuplex(stream)";
    throw badType("The argument of pipeThrough", expected, pair);
  }
  // The getter throws for an object that only inherits from ReadableStream.
  void readable.locked;
  return { readable, writable: pair.writable };
}

/**
 * Checks a pair that came from `readPair`, and returns its `Connect`. It is called before the flow
 * is locked, so that a bad pair leaves the flow usable.
 */
export function connectorFor<I, O>(pair: Pair<I, O>): Connect<I, O> {
  const direct = directConnectors.get(pair)?.() as Connect<I, O> | undefined;
  if (direct) return direct;
  checkWritables("The pair's writable", [pair.writable]);
  const output = toFeed<O>(pair.readable);
  return (input) => pipeThroughForeign(input, pair.writable, output);
}

/**
 * For the `prevent` options, with which the flow and the pair may outlive each other. As in the
 * standard, the result hears of the flow only through the pair.
 */
export function pipeThroughDetached<I, O>(
  flow: ReadableStream<I>,
  { writable, readable }: Pair<I, O>,
  options: PipeOptions,
): Feed<O> {
  checkWritables("The pair's writable", [writable]);
  const output = toFeed<O>(readable);
  const piped = settled(flow.pipeTo(writable, options as StreamPipeOptions));
  // Stopping a transform's output ends the pipe. The sides of a socket are independent, though.
  return relay(output, { release: () => withinGrace(piped) });
}

/**
 * Starts to pipe `input` into a pair's `writable`. `output` is the feed of the pair's `readable`.
 */
function pipeThroughForeign<I, O>(input: Feed<I>, writable: WritableStream<I>, output: Feed<O>) {
  const controller = new AbortController();
  // Runs when the readable side has ended and the pipe has settled. The readable side may end
  // cleanly although the input failed, since the two sides of a pair can be independent, as those
  // of a socket are.
  function finish(pipeError: unknown): null {
    if (input.failed) throw input.reason;
    // Other failures of the writable side show on the readable one, or are how a pair ends early.
    if (pipeError instanceof ClosedSinkError) throw usedError("pair");
    return null;
  }
  const feed: Feed<O> = new Feed<O>(
    {
      get owned() {
        return output.owned;
      },
      pull: (want) => after(output.pull(want), (batch) => batch ?? piped.then(finish)),
      interrupt: (reason) => controller.abort(reason),
      release: () => piped,
    },
    [input],
  );
  feed.adopt(output);
  // The pipe reads this stand-in. The real input stays in the chain, so that the consumer after the
  // pair still learns of its signals and of the files that it reads.
  const view = new Feed<I>({
    get owned() {
      return input.owned;
    },
    pull: (want) => input.pull(want),
    interrupt: (reason) => feed.stopped || input.abort(reason),
  });
  const piped = pipe(view, [writable], { signal: controller.signal }).catch((error) => error);
  return feed;
}
