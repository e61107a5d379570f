import { HeadraceError } from "@headrace/core";
import type { CompressedInput } from "@headrace/core/internal/protocols";
import { decodeWith } from "../decoders/decode-with.ts";
import { BrotliRecovery, createBrotliDecoder } from "./brotli-recovery.ts";

/** The largest window (earlier output that a decoder keeps in memory) that RFC 7932 allows. */
const MAX_WINDOW = 16 * 1024 * 1024;
/** The first byte of what `brotli --large_window` writes, whose window may be a gigabyte. */
const LARGE_WINDOW_MARK = 0x11;

/** The content of `input`, which must be one whole Brotli stream (RFC 7932) and nothing more. */
export async function* readBrotli(
  input: CompressedInput,
  signal: AbortSignal,
): AsyncGenerator<Uint8Array[], void> {
  await input.expectMore();
  if (input.rest[0] === LARGE_WINDOW_MARK) {
    throw new HeadraceError(
      "ERR_LIMIT",
      `The Brotli data asks for a window of more than ${MAX_WINDOW} bytes of memory. ` +
        'If you trust it, pipe it through command("brotli", ["-d"]).',
      { limit: MAX_WINDOW, offset: 0 },
    );
  }
  const recovery = new BrotliRecovery();
  // After damage, the recovery decodes the input again, which can take long and yield nothing. So
  // an abort closes it at once, without waiting for its next batch.
  signal.addEventListener("abort", () => void recovery.close());
  try {
    yield* decodeWith(createBrotliDecoder(), input, recovery);
  } finally {
    await recovery.close();
  }
  await input.expectEnd();
}
