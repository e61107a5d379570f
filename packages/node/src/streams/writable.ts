import type { Chunk } from "@headrace/core";
import { onAbort, registerSink, withinGrace } from "@headrace/core/internal";
import { NodeWriter } from "./node-writer.ts";
import { isWriterObject, type WriterObject, writerObjectStream } from "./writer-object.ts";

/**
 * A Node writable as a `WritableStream`, with its backpressure. Closing ends it and waits until it
 * has finished; aborting destroys it. `process.stdout` and `process.stderr` are flushed and left
 * open. For a stream in object mode, name the type of its items: `fromNodeWritable<Row>(stream)`.
 *
 * @example
 * ```ts
 * import process from "node:process";
 * import { from } from "@headrace/core";
 * import { fromNodeWritable } from "@headrace/node";
 *
 * await from(["hello ", "world\n"]).pipeTo(fromNodeWritable(process.stdout)); // => hello world
 * ```
 */
export function fromNodeWritable<T = Chunk>(writable: NodeJS.WritableStream): WritableStream<T>;
/** The same for Bun's `FileSink`, and for a writer of `node:stream/iter`. */
export function fromNodeWritable(writable: WriterObject): WritableStream<Chunk>;
export function fromNodeWritable(writable: NodeJS.WritableStream | WriterObject): WritableStream {
  return isWriterObject(writable) ? writerObjectStream(writable) : nodeWritableStream(writable);
}

function nodeWritableStream<T>(writable: NodeJS.WritableStream): WritableStream<T> {
  const writer = new NodeWriter("writable", writable);
  let isBusy = false;

  async function releaseOnError(work: Promise<void>): Promise<void> {
    isBusy = true;
    try {
      await work;
    } catch (error) {
      await writer.release(error);
      throw error;
    } finally {
      isBusy = false;
    }
  }

  const stream = new WritableStream<T>({
    start(controller) {
      writer.onFailure = (error) => void writer.release(error).then(() => controller.error(error));
      // A WritableStream calls `abort` only once the pending write is done, which on a stalled
      // stream is never. The controller's signal fires at once, so it is used to end that write.
      const { signal } = controller as { signal?: AbortSignal };
      onAbort(signal, (reason) => isBusy && writer.interrupt(reason));
    },
    write: (item) => releaseOnError(writer.write([item])),
    close: () => releaseOnError(writer.end()).then(() => writer.release()),
    async abort(reason) {
      // Destroying drops what the stream has buffered, and items before an error must still arrive.
      await withinGrace(writer.flush());
      await writer.release(reason);
    },
  });
  // Lets a flow write whole batches, without the stream's cost for each item.
  registerSink(stream, {
    write: (batch) => releaseOnError(writer.write(batch)),
    flush: () => releaseOnError(writer.flush()),
  });
  return stream;
}
