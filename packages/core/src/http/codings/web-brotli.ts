import { ignore } from "../../async/promises.ts";
import type { CompressedInput } from "../../deflate/compressed-input.ts";
import { isDeno } from "../runtime.ts";
import type { Decoders } from "./decode-body.ts";

// Deno 2.9 decodes all that is written at once, with no backpressure, and a kilobyte of Brotli can
// hold most of a gigabyte. Small writes keep its memory bounded.
const MAX_WRITE = isDeno ? 256 : 64 * 1024;

let isSupported: boolean | undefined;

/** A Brotli decoder on `DecompressionStream`, or `undefined` where that lacks it, as on Node 20.20. */
export function webBrotli(): Decoders["brotli"] {
  try {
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
  let failure: { error: unknown } | undefined;
  let hasEnded = false;

  async function writeAll(): Promise<void> {
    while (await input.hasMore().catch(fail)) {
      const piece = input.rest.subarray(0, MAX_WRITE);
      input.skip(piece.length);
      await writer.write(new Uint8Array(piece));
    }
    hasEnded = true;
    await (failure ? writer.abort(failure.error) : writer.close());
  }

  function fail(error: unknown): false {
    failure = { error };
    return false;
  }

  // Whatever makes a write fail also reaches the reader.
  writeAll().catch(ignore);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield [next.value];
  } catch (cause) {
    if (failure) throw failure.error;
    throw hasEnded ? input.errors.cutOff(input.offset) : input.errors.damaged(0, cause as Error);
  } finally {
    await reader.cancel().catch(ignore);
  }
}
