// Every write whose data comes from a source goes through `saveFeed`. The data passes through
// these modules in order, and through each only once:
//
//   save-feed.ts      pulls the chunks from the source
//   block-writer.ts   counts them against maxBytes, and gathers them into blocks
//   write-queue.ts    keeps the blocks in order, and hashes each while it is being written
//   write-loop.ts     hands the bytes to the system
//
// Opening the file, and committing or discarding it, is a separate job: see output.ts.
import {
  checkChunk,
  clearBatch,
  consume,
  type Feed,
  ignore,
  unlessAborted,
} from "@headrace/core/internal";
import type { WriteSettings } from "../write-options.ts";
import { checkSize } from "./block-writer.ts";
import type { Destination } from "./destination.ts";
import { Output } from "./output.ts";

export interface SaveSteps<D extends Destination, R> {
  /** The path that error messages give for the file. */
  path: string;
  /** The total for progress reports, where the feed does not know its own size. */
  size?: number | undefined;
  open(): Promise<D>;
  /** Called when the file is open, before the feed is pulled. */
  onOpen?: ((output: Output<D>) => void) | undefined;
  /** Seals or commits the file, once the system has every byte. */
  finish(output: Output<D>): Promise<R>;
}

/** Writes all of a feed to one file. If any step fails, it closes the feed and aborts the file. */
export async function saveFeed<D extends Destination, R>(
  feed: Feed<unknown>,
  settings: WriteSettings,
  { path, size, open, onOpen, finish }: SaveSteps<D, R>,
): Promise<R> {
  const { signal } = settings;
  let output: Output<D> | undefined;
  try {
    output = await Output.open(path, settings, open);
    if (output.meter) output.meter.total = size;
    onOpen?.(output);
    await writeChunks(feed, output, settings);
    return await finish(output);
  } catch (error) {
    const cause = signal?.aborted ? signal.reason : error;
    await Promise.all([feed.abort(cause), output?.abort(cause)]);
    throw error;
  }
}

function writeChunks(
  feed: Feed<unknown>,
  { writer, meter, destination }: Output,
  { maxBytes, signal }: WriteSettings,
): Promise<void> {
  return consume(feed.borrow(), signal, async (stop) => {
    // A full disk must end the write even while the source is stalled. `consume` has set
    // `onAborted`, and calling it aborts `stop`.
    writer.queue.onFailure = (error) => feed.onAborted?.(error);
    // No chunk follows either flush below, so `last` is true.
    const flush = () => unlessAborted(writer.flush(true), stop);
    try {
      for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
        checkSize(feed.size ?? 0, maxBytes, destination.path);
        if (meter) meter.total ??= feed.size;
        const together = writer.writeTogether(batch);
        if (together) {
          await unlessAborted(together, stop);
        } else {
          for (let i = 0; i < batch.length; i++) {
            const waiting = writer.write(checkChunk(batch[i]));
            if (waiting) await unlessAborted(waiting, stop);
          }
        }
        clearBatch(batch);
      }
    } catch (error) {
      // A file that is written in place keeps all that the source gave before it failed, and not
      // only the blocks that happened to be full.
      if (destination.inPlace && !stop.aborted) await flush().catch(ignore);
      throw error;
    }
    await flush();
  });
}
