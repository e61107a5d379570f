// Decodes `Content-Encoding: br` for the `fetchStream` of core, which may use only web APIs.
// `@headrace/node` decodes Brotli with `node:zlib` instead.
import { ignore } from "../../async/promises.ts";
import type { CompressedInput } from "../../deflate/compressed-input.ts";
import { isDeno } from "../runtime.ts";
import type { Decoders } from "./decode-body.ts";

// Deno 2.9 decodes all that is written at once, with no backpressure, and a kilobyte of Brotli can
// hold most of a gigabyte. Small writes keep its memory bounded.
const MAX_WRITE = isDeno ? 256 : 64 * 1024;

/** Whether `DecompressionStream` knows Brotli. `undefined` until `webBrotli` has tested it. */
let isSupported: boolean | undefined;

/**
 * Returns a Brotli decoder, or `undefined` if this runtime's `DecompressionStream` does not support
 * Brotli, as on Node 20.20.
 */
export function webBrotli(): Decoders["brotli"] {
  try {
    // The only test for a format is to construct a stream, which throws if the format is unknown.
    // The test stream is cancelled at once, to free it.
    if (isSupported === undefined) void newStream().readable.cancel().catch(ignore);
    isSupported ??= true;
  } catch {
    isSupported = false;
  }
  return isSupported ? decode : undefined;
}

function newStream(): DecompressionStream {
  return new DecompressionStream("brotli" as CompressionFormat);
}

async function* decode(input: CompressedInput): AsyncGenerator<Uint8Array[], void> {
  const { readable, writable } = newStream();
  const reader = readable.getReader();
  const writer = writable.getWriter();
  // An error from reading `input`, such as a broken connection, as opposed to bad Brotli data.
  let inputFailure: { error: unknown } | undefined;
  let wroteAllInput = false;

  async function writeAll(): Promise<void> {
    while (await input.hasMore().catch(recordInputFailure)) {
      const piece = input.rest.subarray(0, MAX_WRITE);
      input.skip(piece.length);
      // The stream gets a copy, because `piece` is valid only until the next chunk is read.
      await writer.write(new Uint8Array(piece));
    }
    wroteAllInput = true;
    await (inputFailure ? writer.abort(inputFailure.error) : writer.close());
  }

  /** Returns false in place of the result of `hasMore`, which ends the loop in `writeAll`. */
  function recordInputFailure(error: unknown): false {
    inputFailure = { error };
    return false;
  }

  // Whatever makes a write fail also reaches the reader.
  writeAll().catch(ignore);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield [next.value];
  } catch (cause) {
    if (inputFailure) throw inputFailure.error;
    // If the decoder accepted every byte and failed only when it was closed, the data stops short.
    // Otherwise the data is damaged. The decoder does not say where, so the error says "somewhere
    // after byte 0".
    throw wroteAllInput
      ? input.errors.cutOff(input.offset)
      : input.errors.damaged(0, cause as Error);
  } finally {
    await reader.cancel().catch(ignore);
  }
}
