import type { Transform } from "node:stream";
import type { Zlib } from "node:zlib";
import { Notifier } from "@headrace/core/internal";
import {
  ChunkQueue,
  type CompressedInput,
  type DamageRecovery,
} from "@headrace/core/internal/protocols";

/** The `chunkSize` for a decoder. Every piece of output is a trip to the thread pool. */
export const OUTPUT_CHUNK = 256 * 1024;
/** The most input that is written at once. */
export const MAX_INPUT_WRITE = 256 * 1024;

/**
 * Runs one compressed stream through a decoder of `node:zlib`, off the main thread, and leaves
 * `input` just past it. With `recovery`, the output before any damage is delivered in full.
 */
export async function* decodeWith(
  decoder: Transform & Zlib,
  input: CompressedInput,
  recovery?: DamageRecovery,
): AsyncGenerator<Uint8Array[], void> {
  const { offset } = input;
  const output = new ChunkQueue(() => decoder.resume());
  const closed = new Promise((resolve) => decoder.once("close", resolve));
  const emitted = new Notifier();
  /** Whether the input has ended, and an extra byte is testing whether the stream was complete. */
  let probingEnd = false;
  let damage: Error | undefined;

  decoder.on("data", (chunk: Uint8Array) => {
    emitted.notify();
    if (probingEnd || output.isClosed) return;
    recovery?.addOutput(chunk);
    output.push(chunk);
    if (output.bytes >= OUTPUT_CHUNK) decoder.pause();
  });
  decoder.on("error", (error) => {
    if (probingEnd) return output.fail(input.errors.cutOff(input.offset));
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
      const piece = input.rest.subarray(0, MAX_INPUT_WRITE);
      recovery?.addInput(piece);
      const used = await write(piece);
      if (output.isClosed) return;
      input.skip(used);
      if (used < piece.length) return;
      recovery?.checkpoint();
    }
    // Ending the decoder would not tell whether its stream was whole: Deno 2.9 reports no cut in
    // Brotli data. One more byte does, since only a decoder that has finished leaves it unused.
    probingEnd = true;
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
  if (recovery) yield* recovery.lostOutput();
  throw input.errors.damaged(offset, damage);
}
