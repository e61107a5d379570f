import type { InflateRaw } from "node:zlib";
import { type Feed, generate } from "@headrace/core/internal";
import {
  CompressedInput,
  DamageRecovery,
  type DeflateEngine,
  type FormatErrors,
} from "@headrace/core/internal/protocols";
import { zlib } from "../../system/builtins.ts";
import { decodeWith } from "../decoders/decode-with.ts";

/** The most bytes that go into the decoder at once, and the most that come out. */
type ChunkSizes = { input: number; output: number };

// The decoder stands idle between two chunks, so larger ones are faster. But a chunk of output that
// takes long to parse reaches V8's old generation, where tens of megabytes wait to be collected.
const GZIP_CHUNKS: ChunkSizes = { input: 1024 * 1024, output: 512 * 1024 };
// Several ZIP entries are inflated at once.
const ENTRY_CHUNKS: ChunkSizes = { input: 256 * 1024, output: 256 * 1024 };

/**
 * The engine that inflates with `node:zlib`. It delivers the output before a cut, and uses
 * `DamageRecovery` for the output before damage.
 */
export const zlibEngine: DeflateEngine = {
  crc32: (bytes, before) => zlib().crc32(bytes, before),
  inflate: (input, previousSize) =>
    (previousSize <= MAX_SYNC_BYTES && inflateSmall(input)) || inflate(input, GZIP_CHUNKS),
};

/** The content of bare deflate data, such as a ZIP entry's. Whatever follows it is left unread. */
export function inflateFeed(
  compressed: Feed<Uint8Array>,
  errors: FormatErrors | string,
): Feed<Uint8Array> {
  const input = new CompressedInput(compressed.borrow(), errors);
  return generate(() => inflate(input, ENTRY_CHUNKS), { owned: true }, [compressed]);
}

function inflate(input: CompressedInput, sizes: ChunkSizes): AsyncGenerator<Uint8Array[], void> {
  const decoder = zlib().createInflateRaw({ chunkSize: sizes.output });
  return decodeWith(decoder, input, new DamageRecovery(sizes.input));
}

/** The most output that is worth making on the main thread. */
const MAX_SYNC_BYTES = 64 * 1024;

/**
 * Inflates a gzip member synchronously, if it is small and lies within the current chunk. Otherwise
 * it returns `undefined` and consumes nothing. Appended logs and BGZF (blocked gzip) files have
 * thousands of such members, and a stream for each would cost more than the work does.
 */
function inflateSmall(input: CompressedInput): Uint8Array[][] | undefined {
  try {
    const head = input.rest.subarray(0, MAX_SYNC_BYTES);
    // With `info`, the result includes the decoder, whose `bytesWritten` is the input that it used.
    const result: unknown = zlib().inflateRawSync(head, {
      info: true,
      maxOutputLength: MAX_SYNC_BYTES,
    });
    const { buffer, engine } = result as { buffer: Uint8Array; engine: InflateRaw };
    if (engine.bytesWritten === 0) return;
    input.skip(engine.bytesWritten);
    // A copy, since a few bytes would keep all of zlib's buffer alive.
    return buffer.length > 0 ? [[new Uint8Array(buffer)]] : [];
  } catch {
    // The member is too large, goes on in the next chunk, or is damaged. `inflate` handles all
    // three.
    return;
  }
}
