import { Buffer } from "node:buffer";
import { Notifier } from "@headrace/core/internal";
import type { Part } from "@headrace/core/internal/protocols";
import type { ByteRange } from "../../files/partial/range-set.ts";
import type { Plan } from "./plan.ts";

const BLOCK = 1024 * 1024;

/**
 * Writes a response into its range, until either ends. What arrives during one write goes out
 * together in the next, so a fast transfer makes few system calls and a slow one holds nothing back.
 * Every byte that `range.start` has moved past is written by the time this returns or throws.
 */
export async function savePart(
  { body, end }: Part,
  range: ByteRange,
  plan: Plan,
  write: (position: number, bytes: Uint8Array) => Promise<void>,
): Promise<void> {
  const room = new Notifier();
  const size = Math.max(Math.min(BLOCK, end - range.start), 1);
  let block = Buffer.allocUnsafeSlow(size);
  let spare = Buffer.allocUnsafeSlow(size);
  let filled = 0;
  let writing: Promise<void> | undefined;
  let failure: { error: unknown } | undefined;

  async function writeGathered(): Promise<void> {
    try {
      while (filled > 0) {
        const written = write(range.start - filled, block.subarray(0, filled));
        [block, spare] = [spare, block];
        filled = 0;
        room.notify();
        await written;
      }
    } catch (error) {
      failure ??= { error };
      void body.abort(error);
      room.notify();
    }
    writing = undefined;
  }

  /** Takes as much as the block and the range have room for, and returns the rest. */
  function gather(chunk: Uint8Array): Uint8Array {
    while (range.start + chunk.length >= range.end && range.end < end && plan.extend(range));
    const length = Math.min(chunk.length, range.end - range.start, size - filled);
    block.set(chunk.subarray(0, length), filled);
    filled += length;
    range.start += length;
    return chunk.subarray(length);
  }

  try {
    for (let batch = await body.pull(); batch; batch = await body.pull()) {
      for (const chunk of batch) {
        for (let rest = gather(chunk); rest.length > 0 && range.start < range.end; ) {
          if (writing) await room.wait(undefined);
          else if (!failure) writing = writeGathered();
          if (failure) throw failure.error;
          rest = gather(rest);
        }
      }
      if (filled > 0 && !failure) writing ??= writeGathered();
      // A response that is read to its end leaves its connection fit for the next request.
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
