import { after } from "../async/promises.ts";
import { check } from "../checks/check.ts";
import type { Chunk } from "../encoding/chunk.ts";
import { Feed } from "../flow/engine/feed.ts";
import type { Pulled } from "../flow/engine/producer.ts";
import { toBytes } from "../flow/operators/to-bytes.ts";
import { defineStage, type Stage } from "../flow/stage.ts";

/**
 * The bytes from `start` up to but not including `end`, or as many of those as there are. The
 * source is stopped at `end`. Text counts as UTF-8.
 *
 * @example
 * ```ts
 * import { from, sliceBytes } from "@headrace/core";
 *
 * console.log(await from(["HEAD", "body", "TAIL"]).pipeThrough(sliceBytes(4, 8)).text()); // => body
 * ```
 */
export function sliceBytes(start: number, end: number = Infinity): Stage<Chunk, Uint8Array> {
  check.integer("start", start);
  check.limit("end", end, start);
  return defineStage((input) => slice(toBytes(input), start, end));
}

function slice(input: Feed<Uint8Array>, start: number, end: number): Feed<Uint8Array> {
  let position = 0;

  function cut(batch: Uint8Array[] | null, out: Uint8Array[]): Pulled<Uint8Array> {
    if (batch === null) return null;
    const chunk = batch[0]!;
    const part = chunk.subarray(Math.max(0, start - position), end - position);
    position += chunk.length;
    if (position < end) return part.length > 0 ? [part] : [];
    // The source is released before the last part goes out, and may reuse its buffer from then on.
    out.push(input.keep(part));
    return input.close().then(() => null);
  }

  return new Feed<Uint8Array>(
    {
      forwards: true,
      onlyBytes: true,
      get owned() {
        return input.owned;
      },
      get size() {
        return input.size === undefined
          ? undefined
          : Math.max(0, Math.min(input.size, end) - start);
      },
      pull(want, out) {
        if (start === end) return null;
        return after(input.pull(Math.min(want, end - position), 1), (batch) => cut(batch, out));
      },
    },
    [input],
  );
}
