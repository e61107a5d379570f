import { after } from "../../async/promises.ts";
import type { Chunk } from "../../encoding/chunk.ts";
import { REFUSED } from "../../encoding/put-utf8.ts";
import { Feed } from "../../flow/engine/feed.ts";
import { bytesOffer } from "../../flow/engine/prefer-bytes.ts";
import { relay } from "../../flow/engine/relay.ts";
import { transform } from "../../flow/engine/transform.ts";
import { defineStage, type Stage } from "../../flow/stage.ts";
import { Preformatted, preformatOffer, type RowTemplate } from "./preformat.ts";

/** Turns items into the records of one format. */
export interface Formatter<I> {
  /** Adds a string to `out` for each item. Those added before an error are delivered. */
  format(items: readonly I[], out: string[]): void;
  /** A shortcut past `format` that fills `bytes`, unless there is none for the options in use. */
  shortcut(bytes: Uint8Array): PutRecord<I> | undefined;
  /** Lets the parser before it format rows: see `preformat.ts`. `skip` is told how many it did. */
  templateOf?(keys: readonly string[]): RowTemplate | undefined;
  skip?(count: number): void;
  end(out: string[]): void;
}

/**
 * Puts the UTF-8 of a usual item's record at `at`, and returns the position after it. For any other
 * item, or if the record does not fit, it returns `REFUSED`. The item then goes to `format`, so a
 * getter of it may be called twice.
 */
export type PutRecord<I> = (item: I, at: number) => number;

// Items are formatted in groups, which is faster. A group should make about this many characters.
// The number of its items is estimated from the previous group, so large items go one at a time.
const GROUP_LENGTH = 64 * 1024;
const MAX_GROUP_SIZE = 512;
/** For fewer items, handing over a chunk of bytes costs more than it saves. */
const MIN_ENCODED_GROUP = 4;

/**
 * The stage behind `formatCsv` and the JSON formatters. It outputs one string for each item, unless
 * its consumer has called `preferBytes`.
 */
export function formatStage<I>(formatter: Formatter<I>, options: object): Stage<I, string> {
  let groupSize = 1;
  let prefersBytes = false;
  let mayBePreformatted = false;
  let encode: Encode<I> | undefined;

  function format(group: I[], out: Chunk[]): void {
    let encoded = 0;
    if (prefersBytes && group.length >= MIN_ENCODED_GROUP) {
      encode ??= encoderOf(formatter);
      encoded = encode(group, out);
    }
    if (encoded < group.length) formatter.format(group.slice(encoded), out as string[]);
  }

  function formatAroundPreformatted(group: I[], out: Chunk[]): void {
    for (const item of group) {
      if (item instanceof Preformatted) {
        formatter.skip!(item.count);
        out.push(item.bytes);
      } else {
        formatter.format([item], out as string[]);
      }
    }
  }

  function push(group: I[], out: Chunk[]): void {
    if (mayBePreformatted && group.some((item) => item instanceof Preformatted)) {
      formatAroundPreformatted(group, out);
    } else {
      format(group, out);
    }
    let length = 0;
    for (const chunk of out) length += chunk.length;
    const fitting = Math.ceil((GROUP_LENGTH * group.length) / length);
    groupSize = Math.min(fitting, 2 * groupSize, MAX_GROUP_SIZE);
  }

  return defineStage((input) => {
    // Each batch of the input becomes a single item, so that `push` gets a whole group at once.
    const pull = (want: number) =>
      after(input.pull(want, Math.min(want, groupSize)), (group) => group && [group]);
    const end = (out: Chunk[]) => formatter.end(out as string[]);
    const chunks = transform(new Feed<I[]>({ pull }, [input]), { push, end });
    // The bytes are not owned, since the next group is encoded into the same buffer.
    const output = relay(chunks, { owned: false });
    bytesOffer.make(output, () => {
      prefersBytes = true;
      const templateOf = formatter.templateOf?.bind(formatter);
      mayBePreformatted = templateOf !== undefined && preformatOffer.accept(input, templateOf);
    });
    return output as Feed<string>;
  }, options);
}

/** Outputs the records of a group's first items as one chunk, and returns how many those are. */
type Encode<I> = (group: readonly I[], out: Chunk[]) => number;

function encoderOf<I>(formatter: Formatter<I>): Encode<I> {
  const bytes = new Uint8Array(2 * GROUP_LENGTH);
  const put = formatter.shortcut(bytes);
  if (!put) return () => 0;
  return (group, out) => {
    let count = 0;
    let length = 0;
    try {
      for (; count < group.length; count++) {
        const end = put(group[count]!, length);
        // Data that never suits the shortcut wastes only one attempt for each group.
        if (end === REFUSED) break;
        length = end;
      }
    } finally {
      if (length > 0) out.push(bytes.subarray(0, length));
    }
    return count;
  };
}
