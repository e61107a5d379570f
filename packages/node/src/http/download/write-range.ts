import { Buffer } from "node:buffer";
import { Notifier } from "@headrace/core/internal";
import type { RangeResponse } from "@headrace/core/internal/protocols";
import type { ByteRange } from "../../files/partial/range-set.ts";
import type { RangeScheduler } from "./range-scheduler.ts";

const BLOCK_SIZE = 1024 * 1024;

/**
 * Writes a response into its range of the part file, until the response or the range ends.
 *
 * It uses two buffers: one fills while the other is being written. So a fast transfer makes few
 * system calls, and a slow one holds nothing back. Every byte that `range.start` has moved past is
 * written by the time this returns or throws.
 */
export async function writeRange(
  { body, end }: RangeResponse,
  range: ByteRange,
  scheduler: RangeScheduler,
  write: (position: number, bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const hasRoom = new Notifier();
  const size = Math.max(Math.min(BLOCK_SIZE, end - range.start), 1);
  let block = Buffer.allocUnsafeSlow(size);
  let spare = Buffer.allocUnsafeSlow(size);
  let filled = 0;
  let writing: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;

  /** Writes blocks until no bytes are waiting. An error is stored in `failure`, and not thrown. */
  async function flush(): Promise<void> {
    try {
      while (filled > 0) {
        // `append` has moved `range.start` past the bytes in the block already.
        const written = write(range.start - filled, block.subarray(0, filled));
        [block, spare] = [spare, block];
        filled = 0;
        hasRoom.notify();
        await written;
      }
    } catch (error) {
      failure ??= { error };
      void body.abort(error);
      hasRoom.notify();
    }
    writing = undefined;
  }

  /** Copies as much of `chunk` as the block and the range have room for, and returns the rest. */
  function append(chunk: Uint8Array): Uint8Array {
    // If the response goes on past this range, take over the next one too, where that is free.
    while (range.start + chunk.length >= range.end && range.end < end && scheduler.extend(range));
    const length = Math.min(chunk.length, range.end - range.start, size - filled);
    block.set(chunk.subarray(0, length), filled);
    filled += length;
    range.start += length;
    return chunk.subarray(length);
  }

  try {
    for (let batch = await body.pull(); batch; batch = await body.pull()) {
      for (const chunk of batch) {
        for (let rest = append(chunk); rest.length > 0 && range.start < range.end; ) {
          // The block is full. Wait for the running flush to swap the buffers, or start a flush,
          // which swaps them at once.
          if (writing) await hasRoom.wait(undefined);
          else if (!failure) writing = flush();
          if (failure) throw failure.error;
          rest = append(rest);
        }
      }
      if (filled > 0 && !failure) writing ??= flush();
      // Stop early only if the response goes on. One that is read to its end keeps its connection
      // open.
      if (range.start === range.end && range.end < end) break;
    }
  } catch (error) {
    await writing;
    failure ??= { error };
  }
  await writing;
  await body.abort(undefined);
  if (failure) throw failure.error;
}
