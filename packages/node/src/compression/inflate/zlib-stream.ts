import type { Transform } from "node:stream";
import type { Zlib } from "node:zlib";
import { Notifier } from "@headrace/core/internal";
import { ChunkQueue, type CompressedInput } from "@headrace/core/internal/protocols";

/** The `chunkSize` for a decoder. Every piece of output is a trip to the thread pool. */
export const OUTPUT_CHUNK = 256 * 1024;
/** The most input that is written at once. */
export const INPUT_PIECE = 256 * 1024;

/** Hears what goes into a decoder and what comes out, and may make up for what its failure lost. */
export interface Recorder {
  addInput(bytes: Uint8Array): void;
  addOutput(bytes: Uint8Array): void;
  /** All the output of the input so far has been added. */
  checkpoint(): void;
  lostOutput(): AsyncIterable<Uint8Array[]>;
}

/**
 * Runs one compressed stream through a decoder of `node:zlib`, off the main thread, and leaves
 * `input` just past it.
 */
export async function* decodeWith(
  decoder: Transform & Zlib,
  input: CompressedInput,
  recorder?: Recorder,
): AsyncGenerator<Uint8Array[], void> {
  const { offset } = input;
  const output = new ChunkQueue(() => decoder.resume());
  const closed = new Promise((resolve) => decoder.once("close", resolve));
  const emitted = new Notifier();
  let pastEnd = false;
  let damage: Error | undefined;

  decoder.on("data", (chunk: Uint8Array) => {
    emitted.notify();
    if (pastEnd || output.isClosed) return;
    recorder?.addOutput(chunk);
    output.push(chunk);
    if (output.bytes >= OUTPUT_CHUNK) decoder.pause();
  });
  decoder.on("error", (error) => {
    if (pastEnd) return output.fail(input.errors.cutOff(input.offset));
    damage = error;
    output.end();
  });

  /** Returns how many bytes were used. A decoder leaves some only at the end of its stream. */
  async function write(bytes: Uint8Array): Promise<number> {
    const before = decoder.bytesWritten;
    // After a failure this never resolves, and the listener for errors takes over.
    await new Promise<void>((resolve) => decoder.write(bytes, (error) => error || resolve()));
    while (decoder.readableLength > 0) await emitted.wait(undefined);
    return decoder.bytesWritten - before;
  }

  async function writeAll(): Promise<void> {
    while (await input.hasMore()) {
      const piece = input.rest.subarray(0, INPUT_PIECE);
      recorder?.addInput(piece);
      const used = await write(piece);
      if (output.isClosed) return;
      input.skip(used);
      if (used < piece.length) return;
      recorder?.checkpoint();
    }
    // Ending the decoder would not tell whether its stream was whole: Deno 2.9 reports no cut in
    // Brotli data. One more byte does, since only a decoder that has finished leaves it unused.
    pastEnd = true;
    decoder.resume();
    if ((await write(new Uint8Array(1))) > 0) throw input.errors.cutOff(input.offset);
  }

  // In the background, so that the decoder works while the consumer does, and a quiet source holds
  // no output back.
  writeAll().then(output.end, output.fail);
  try {
    for (let batch = await output.pull(); batch; batch = await output.pull()) {
      if (batch.length > 0) yield batch;
    }
  } finally {
    output.end();
    decoder.destroy();
    await closed;
  }
  if (!damage) return;
  if (recorder) yield* recorder.lostOutput();
  throw input.errors.damaged(offset, damage);
}
