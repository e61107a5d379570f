import type { Transform } from "node:stream";
import type { Zlib } from "node:zlib";
import { Notifier, nextTurn } from "@headrace/core/internal";
import { ChunkQueue } from "@headrace/core/internal/protocols";

/** The `chunkSize` for a decoder. Every piece of output is a trip to the thread pool. */
export const OUTPUT_CHUNK = 256 * 1024;

/**
 * A decoder stream of `node:zlib`, written to in the background while a consumer takes its output.
 * It knows no format: the reader of each one decides what to write, and what a failure means.
 */
export class BackgroundDecoder {
  /** How much has been decoded so far. */
  outputBytes = 0;
  /** Output before this position is dropped. `Infinity` drops all of it. */
  skipUntil = 0;
  /** Sees each chunk that the consumer will get. */
  onOutput: ((chunk: Uint8Array) => void) | undefined;
  readonly #stream: Transform & Zlib;
  /** Output that waits for the consumer. The stream is paused while there is too much of it. */
  readonly #output = new ChunkQueue(() => this.#stream.resume());
  /** Wakes `write` when the stream has given output, finished a write or failed. */
  readonly #progress = new Notifier();
  readonly #closed: Promise<unknown>;
  #error: Error | undefined;

  constructor(stream: Transform & Zlib) {
    this.#stream = stream;
    this.#closed = new Promise((resolve) => stream.once("close", resolve));
    stream.on("data", (chunk: Uint8Array) => this.#receive(chunk));
    stream.on("error", (error) => this.#fail(error));
  }

  /**
   * Decodes `bytes`, and returns how many of them were used. If the decoder fails, its error is
   * returned, not thrown. A decoder leaves bytes unused only at the end of its compressed data.
   */
  async write(bytes: Uint8Array): Promise<number | Error> {
    const before = this.#stream.bytesWritten;
    let isWritten = false;
    if (this.#error) return this.#error;
    this.#stream.write(bytes, (error) => {
      isWritten = !error;
      this.#progress.notify();
    });
    while (!this.#error && (!isWritten || this.#stream.readableLength > 0)) {
      await this.#progress.wait(undefined);
    }
    return this.#error ?? this.#stream.bytesWritten - before;
  }

  /**
   * Starts `writeAll`, which calls `write` for each piece of input, and yields the output. Then it
   * throws the error of `writeAll`, if any, and closes the decoder. Since `writeAll` runs in the
   * background, output is delivered even while it waits for more input.
   */
  async *run(writeAll: () => Promise<void>): AsyncGenerator<Uint8Array[], void> {
    const output = this.#output;
    writeAll().then(output.end, output.fail);
    try {
      for (let batch = await output.pull(); batch; batch = await output.pull()) {
        if (batch.length > 0) yield batch;
      }
    } finally {
      await this.close();
    }
  }

  /** Frees the decoder. A write that is under way fails. */
  async close(): Promise<void> {
    this.#output.end();
    this.#fail(new Error("The decoder was closed."));
    this.#stream.destroy();
    await this.#closed;
  }

  #receive(chunk: Uint8Array): void {
    this.#progress.notify();
    if (this.#error) return;
    const skipped = Math.max(0, this.skipUntil - this.outputBytes);
    this.outputBytes += chunk.length;
    if (skipped >= chunk.length) {
      // Deno 2.9 decodes on the main thread. Dropped output never waits for a consumer, so without
      // this pause no timer would run until the write is done.
      this.#stream.pause();
      void nextTurn().then(() => this.#stream.resume());
      return;
    }
    const kept = skipped > 0 ? chunk.subarray(skipped) : chunk;
    this.onOutput?.(kept);
    this.#output.push(kept);
    if (this.#output.bytes >= OUTPUT_CHUNK) this.#stream.pause();
  }

  #fail(error: Error): void {
    this.#error ??= error;
    this.#progress.notify();
  }
}
