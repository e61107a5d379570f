import type { Chunk } from "../flow/chunk.ts";
import { Feed } from "../flow/feed.ts";
import { defineStage, type Stage } from "../flow/stage.ts";
import { pieces, transform } from "../flow/transform.ts";
import type { DecodeOptions } from "../text/decoder.ts";
import { decoding, type TextMachine } from "../text/text-stage.ts";
import type { BadRecords } from "./bad-records.ts";

/** A stage for a parser that reports to `bad`. It neither reads on nor ends while `onError` is at work. */
export function recordStage<O>(
  parser: TextMachine<O>,
  bad: BadRecords,
  options: DecodeOptions,
): Stage<Chunk, O> {
  const machine = decoding(parser, options);
  return defineStage((input) => {
    const text = pieces(input).borrow();
    const paced = new Feed<Chunk>(
      { pull: (want) => bad.pending()?.then(() => text.pull(want)) ?? text.pull(want) },
      [text],
    );
    const records = transform(paced, machine);
    return new Feed<O>(
      { owned: true, pull: (want) => records.pull(want), release: () => bad.pending() },
      [records],
    );
  });
}
