import { is } from "../checks/kinds.ts";
import type { Chunk } from "../encoding/chunk.ts";
import { type DecodeOptions, Decoder } from "../encoding/decoder.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay } from "../flow/engine/relay.ts";
import { type Machine, pieces, transform } from "../flow/engine/transform.ts";
import type { AbortOptions } from "../flow/sinks/consume.ts";
import { defineStage, type Stage } from "../flow/stage.ts";

/** A synchronous reader of text that arrives in pieces, none of them empty. */
export interface TextMachine<O> {
  push(text: string, out: O[]): void;
  end(out: O[]): void;
  /** The text stops here, at a bad byte: hands over what is known to be good. */
  interrupt?(out: O[]): void;
  /** The source has failed: hands over the whole records that were held back. */
  flush?(out: O[]): void;
  /** A caller's callback that is still at work. */
  pending?(): Promise<void> | undefined;
  /** The line that the text so far stops in, for the message about a bad byte. */
  readonly line?: number;
}

/** A stage that decodes chunks for `machine`. */
export function textStage<O>(
  machine: TextMachine<O>,
  options: DecodeOptions & AbortOptions,
): Stage<Chunk, O> {
  const decoder = new Decoder(options);
  const take = (text: string, out: O[]) => {
    if (text !== "") machine.push(text, out);
    if (!decoder.failed) return;
    machine.interrupt?.(out);
    decoder.check(machine.line);
  };
  const decoding: Machine<Chunk | Failure, O> = {
    push(item, out) {
      if (typeof item === "string" || !("error" in item)) return take(decoder.push(item), out);
      machine.flush?.(out);
      throw item.error;
    },
    end(out) {
      take(decoder.finish(), out);
      machine.end(out);
    },
    pending: () => machine.pending?.(),
  };
  return defineStage((input) => {
    const chunks = pieces(input);
    return transform((machine.flush ? withFailure(chunks) : chunks).borrow(), decoding);
  }, options);
}

type Failure = { error: unknown };

/** The same chunks, with the feed's error as a last item, so that a machine can act before it. */
function withFailure(chunks: Feed<Chunk>): Feed<Chunk | Failure> {
  return relay<Chunk | Failure>(chunks, {
    pull(want) {
      const batch = chunks.pull(want);
      return is.promise(batch) ? batch.catch((error) => [{ error }]) : batch;
    },
  });
}
