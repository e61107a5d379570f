import { type Chunk, HeadraceError } from "@headrace/core";
import { checkChunk, copyBytes, Encoder, ignore, kindOf } from "@headrace/core/internal";

/** Bun's `FileSink`, or a writer of `node:stream/iter`: a sink with methods, and no events. */
export interface WriterObject {
  /** Takes a chunk. It may return a promise. */
  write(chunk: Uint8Array<ArrayBuffer>): unknown;
  /** Finishes. It may return a promise. */
  end(): unknown;
}

interface OptionalMethods {
  flush?(): unknown;
  fail?(reason: unknown): unknown;
}

export function isWriterObject(value: unknown): value is WriterObject {
  const { write, fail, on } = Object(value);
  // A writer of `node:stream/iter` is recognised by having `fail`, and no `on` as a stream has.
  const isIterWriter = typeof write === "function" && typeof fail === "function" && !on;
  return isIterWriter || kindOf(value) === "FileSink";
}

/** What `fromNodeWritable` returns for a `WriterObject`. */
export function writerObjectStream(writer: WriterObject & OptionalMethods): WritableStream<Chunk> {
  const encoder = new Encoder();

  async function write(bytes: Uint8Array): Promise<void> {
    if (bytes.length === 0) return;
    // A FileSink that is closed, or whose process has exited, drops the bytes and returns `true`.
    // Only a writer without `fail` is a FileSink.
    if ((await writer.write(bytes as Uint8Array<ArrayBuffer>)) === true && !writer.fail) {
      throw new HeadraceError(
        "ERR_INCOMPLETE",
        "The sink was closed before everything had been written to it.",
      );
    }
    // A FileSink buffers without limit, and reports a full disk only here.
    await writer.flush?.();
  }

  async function abort(reason: unknown): Promise<void> {
    await (writer.fail ? writer.fail(reason) : writer.end());
  }

  /** A WritableStream does not call `abort` when its own `write` or `close` fails. */
  async function abortOnError(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      await abort(error).catch(ignore);
      throw error;
    }
  }

  return new WritableStream<Chunk>({
    // The bytes are copied because the writer may hold on to them, as the writer that `push()` of
    // `node:stream/iter` returns does.
    write: (chunk) => abortOnError(() => write(encoder.push(copyBytes(checkChunk(chunk))))),
    close: () => abortOnError(() => write(encoder.end()).then(() => writer.end())),
    abort,
  });
}
