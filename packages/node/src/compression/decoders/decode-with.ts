import type { Transform } from "node:stream";
import type { Zlib } from "node:zlib";
import type { CompressedInput } from "@headrace/core/internal/protocols";
import { BackgroundDecoder } from "./background-decoder.ts";

export { OUTPUT_CHUNK } from "./background-decoder.ts";

/** The most input that is written at once. */
const MAX_INPUT_WRITE = 256 * 1024;

/**
 * A decoder that meets damage drops the good output of that same write. A `Recovery` watches the
 * input and output, so that it can make the dropped part again.
 */
export interface Recovery {
  /** The most input to write at once. Default: `MAX_INPUT_WRITE`. */
  readonly maxWrite?: number;
  addInput(piece: Uint8Array): void;
  addOutput(chunk: Uint8Array): void;
  /** Says that all the input so far was decoded without an error. */
  checkpoint(): void | Promise<void>;
  /** Called after a write has failed. Yields as much of the dropped output as can be recovered. */
  lostOutput(): Iterable<Uint8Array[]> | AsyncIterable<Uint8Array[]>;
}

/**
 * Runs one deflate or Brotli stream through a decoder of `node:zlib`, off the main thread, and
 * leaves `input` just past the stream. At damage, the output that `recovery` recovers is delivered
 * before the error.
 */
export async function* decodeWith(
  stream: Transform & Zlib,
  input: CompressedInput,
  recovery?: Recovery,
): AsyncGenerator<Uint8Array[], void> {
  const { offset } = input;
  const decoder = new BackgroundDecoder(stream);
  decoder.onOutput = (chunk) => recovery?.addOutput(chunk);
  let damage: Error | undefined;

  yield* decoder.run(async () => {
    while (await input.hasMore()) {
      const piece = input.rest.subarray(0, recovery?.maxWrite ?? MAX_INPUT_WRITE);
      recovery?.addInput(piece);
      const used = await decoder.write(piece);
      if (typeof used !== "number") {
        damage = used;
        return;
      }
      input.skip(used);
      // Unused bytes mean that the compressed stream has ended.
      if (used < piece.length) return;
      await recovery?.checkpoint();
    }
    // The input has ended. Ending the decoder would not tell whether the stream was whole, since
    // Deno 2.9 reports no cut in Brotli data. So one made-up byte is written, and its output is
    // dropped: only a decoder that has finished leaves that byte unused.
    decoder.skipUntil = Infinity;
    if ((await decoder.write(new Uint8Array(1))) !== 0) throw input.errors.cutOff(input.offset);
  });
  if (!damage) return;
  if (recovery) yield* recovery.lostOutput();
  throw input.errors.damaged(offset, damage);
}
