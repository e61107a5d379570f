import { unlessAborted } from "../../async/abort.ts";
import { ignore, settled } from "../../async/promises.ts";
import { badType, check } from "../../checks/check.ts";
import type { Feed } from "../engine/feed.ts";
import { type AbortOptions, consume } from "./consume.ts";
import { SinkWriter } from "./sink-writer.ts";

/** The standard's options for piping. */
export interface PipeOptions extends AbortOptions {
  /** Leaves the sink open when the flow ends. Default `false`. */
  preventClose?: boolean | undefined;
  /** Leaves the sink open when the flow fails. Default `false`. */
  preventAbort?: boolean | undefined;
  /** Leaves the flow open when the sink fails or the pipe is aborted. Default `false`. */
  preventCancel?: boolean | undefined;
}

/** Reads each option once and in the standard's order. For `null` it gives the defaults. */
export function pipeOptions(call: string, given: PipeOptions | null | undefined): PipeOptions {
  const { preventAbort, preventCancel, preventClose, signal } = check.options(given ?? {});
  // The getter throws for an object that only inherits from AbortSignal.
  void check.signal({ signal })?.aborted;
  check.supported(call, given ?? {}, ["signal"]);
  return { preventAbort, preventCancel, preventClose, signal };
}

/** Throws unless each stream is writable, unlocked and listed once. */
export function checkWritables(name: string, streams: readonly WritableStream[]): void {
  for (const [index, stream] of streams.entries()) {
    if (typeof stream?.getWriter !== "function") {
      throw badType(name, "a WritableStream (wrap a Node stream in fromNodeWritable)", stream);
    }
    if (stream.locked || streams.indexOf(stream) < index) {
      throw new TypeError(`${name} is locked: something else is writing to it.`);
    }
  }
}

/** Writes every item to every stream, at the pace of the slowest. */
export async function pipe<T>(
  feed: Feed<T>,
  streams: readonly WritableStream<T>[],
  { signal, preventClose, preventAbort, preventCancel }: PipeOptions,
): Promise<void> {
  const settings = { shared: streams.length > 1, queues: !preventCancel };
  const sinks = streams.map((stream) => new SinkWriter(feed, stream, settings));
  if (sinks.every((sink) => sink.isDirect)) feed.borrow();
  // The source's error is the one to report, even if an abort or a sink's error follows it.
  let sourceFailure: { error: unknown } | undefined;

  async function run(stop: AbortSignal): Promise<void> {
    const all = (act: (sink: SinkWriter<T>) => unknown) =>
      unlessAborted(Promise.all(sinks.map(async (sink) => act(sink))), stop);
    // A sink may fail while the source is quiet.
    for (const sink of sinks) sink.watch((error) => feed.onAborted?.(error));
    try {
      for (let batch = await feed.pull(); batch; batch = await feed.pull()) {
        // What is left in a batch has reached no sink. With `preventCancel`, the flow takes it back.
        if (sinks.some((sink) => sink.hasFailed)) await all((sink) => sink.closed);
        stop.throwIfAborted();
        const items = batch.splice(0);
        await all((sink) => sink.write(items));
      }
    } catch (error) {
      if (stop.aborted || !feed.failed) throw error;
      sourceFailure = { error };
      // Aborting a sink drops its queue, so the items from before the error are written first.
      await all((sink) => settled(sink.drain()));
      throw error;
    }
    // No sink commits while another may yet turn out to have failed.
    await all((sink) => sink.flush());
    if (!preventClose) await all((sink) => sink.close());
  }

  try {
    await consume(feed, signal, run);
  } catch (caught) {
    const error = sourceFailure ? sourceFailure.error : caught;
    // As in the standard, an error from aborting a sink, or else from cancelling the source, is
    // reported in place of the first error.
    const stops = sinks.map((sink) => (preventAbort ? sink.finishWrites() : sink.abort(error)));
    if (!feed.failed) stops.push(feed.close());
    const failed = (await Promise.allSettled(stops)).find((stop) => stop.status === "rejected");
    throw failed ? failed.reason : error;
  } finally {
    feed.onAborted = ignore;
    for (const sink of sinks) sink.release();
  }
}
