import type { Chunk } from "../flow/chunk.ts";
import { chunkStage, type Stage } from "../flow/stage.ts";
import { type DecodeOptions, Decoder } from "./decoder.ts";

/** A synchronous reader of text that arrives in pieces, none of them empty. */
export interface TextMachine<O> {
  push(text: string, out: O[]): void;
  end(out: O[]): void;
  /** The text stops here, at a bad byte: hands over what is known to be good. */
  interrupt?(out: O[]): void;
  /** A caller's callback that is still at work. */
  pending?(): Promise<void> | undefined;
  /** The line that the text so far stops in, for the message about a bad byte. */
  readonly line?: number;
}

/** A stage that decodes chunks for `machine`. */
export function textStage<O>(machine: TextMachine<O>, options: DecodeOptions): Stage<Chunk, O> {
  const decoder = new Decoder(options);
  const take = (text: string, out: O[]) => {
    if (text !== "") machine.push(text, out);
    if (!decoder.failed) return;
    machine.interrupt?.(out);
    decoder.check(machine.line);
  };
  return chunkStage({
    push: (chunk, out) => take(decoder.push(chunk), out),
    end(out) {
      take(decoder.finish(), out);
      machine.end(out);
    },
    pending: () => machine.pending?.(),
  });
}
