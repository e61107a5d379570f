import { ignore } from "../async/promises.ts";
import type { CompressedInput } from "../deflate/compressed-input.ts";
import type { Decoders } from "./decoded-body.ts";
import { isDeno } from "./runtime.ts";

// Deno 2.9 decodes all that is written at once, and a kilobyte can hold most of a gigabyte.
const PIECE = isDeno ? 256 : 64 * 1024;

let isSupported: boolean | undefined;

/** A decoder on `DecompressionStream`, where that knows Brotli. Node 20's does not. */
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
      const piece = input.rest.subarray(0, PIECE);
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
