import { after } from "../async/promises.ts";
import { check } from "../checks/check.ts";
import { byteLength, type Chunk, checkChunk } from "../encoding/chunk.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { relay } from "../flow/engine/relay.ts";
import { defineStage, type Stage } from "../flow/stage.ts";
import { Meter, type Progress, type ProgressOptions } from "./meter.ts";

/**
 * Counts the bytes that pass and reports them, without changing the pace. Straight after a file, a
 * Blob or a download, it knows the total.
 *
 * @example
 * ```ts
 * import { from, progress } from "@headrace/core";
 *
 * const report = progress(({ bytes, done }) => done && console.log(bytes)); // => 5
 * await from(new Blob(["hello"])).pipeThrough(report).bytes();
 * ```
 */
export function progress<T extends Chunk = Uint8Array>(
  onProgress: (progress: Progress) => void,
  options: ProgressOptions = {},
): Stage<T, T> {
  const meter = new Meter(onProgress, check.options(options));
  check.supported("progress", options, ["signal"]);
  return defineStage((input) => metered(input, meter), options);
}

/** The same items, counted by `meter`, which finishes when they end. */
export function metered<T>(input: Feed<T>, meter: Meter): Feed<T> {
  function count(batch: T[] | null, out: T[]): T[] | null {
    meter.total ??= input.size;
    if (batch === null) {
      meter.finish();
      return null;
    }
    let bytes = 0;
    // Items go to `out` one by one, so that if `checkChunk` throws, the earlier ones are delivered.
    for (const item of batch) {
      bytes += byteLength(checkChunk(item));
      out.push(item);
    }
    meter.add(bytes);
    return out;
  }

  return relay(input, {
    pull(want, out) {
      meter.start();
      return after(input.pull(want), (batch) => count(batch, out));
    },
  });
}
