import { is } from "../checks/kinds.ts";
import type { Chunk } from "../encoding/chunk.ts";
import { type DecodeOptions, Decoder } from "../encoding/decoder.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay } from "../flow/engine/relay.ts";
import { boundedChunks, type SyncTransform, transform } from "../flow/engine/transform.ts";
import type { AbortOptions } from "../flow/sinks/consume.ts";
import { defineStage, type Stage } from "../flow/stage.ts";

/**
 * A synchronous parser of text that arrives in pieces, none of them empty. It adds its results to
 * `out`, and those that it adds before it throws are delivered before the error.
 */
export interface TextMachine<O> {
  push(text: string, out: O[]): void;
  end(out: O[]): void;
  /**
   * Called in place of `end` when the text stops at an invalid byte, to output what is complete.
   */
  interrupt?(out: O[]): void;
  /**
   * Called in place of `end` when the source fails, to output whole records that are still
   * buffered.
   */
  flush?(out: O[]): void;
  /**
   * Returns the promise of a user's callback, such as `onError`, that the next push must wait for.
   */
  pending?(): Promise<void> | undefined;
  /** Called with the feed of its results, before the first push. */
  attach?(feed: Feed<O>): void;
  /** The line that the text so far stops in, for the message about a bad byte. */
  readonly line?: number;
}

/** The stage around a text parser: it decodes the chunks, and pushes their text into `machine`. */
export function textStage<O>(
  machine: TextMachine<O>,
  options: DecodeOptions & AbortOptions,
): Stage<Chunk, O> {
  const decoder = new Decoder(options);
  const pushText = (text: string, out: O[]) => {
    if (text !== "") machine.push(text, out);
    if (!decoder.failed) return;
    machine.interrupt?.(out);
    decoder.check(machine.line);
  };
  const decoding: SyncTransform<Chunk | SourceError, O> = {
    push(item, out) {
      if (typeof item === "string" || !("error" in item)) return pushText(decoder.push(item), out);
      machine.flush?.(out);
      throw item.error;
    },
    end(out) {
      pushText(decoder.finish(), out);
      machine.end(out);
    },
    pending: () => machine.pending?.(),
  };
  return defineStage((input) => {
    const chunks = boundedChunks(input);
    const feed = transform((machine.flush ? withErrorAsItem(chunks) : chunks).borrow(), decoding);
    machine.attach?.(feed);
    return feed;
  }, options);
}

type SourceError = { error: unknown };

/** The same chunks, with the feed's error as a last item, so that a machine can act before it. */
function withErrorAsItem(chunks: Feed<Chunk>): Feed<Chunk | SourceError> {
  return relay<Chunk | SourceError>(chunks, {
    pull(want) {
      const batch = chunks.pull(want);
      return is.promise(batch) ? batch.catch((error) => [{ error }]) : batch;
    },
  });
}
