import type { Chunk } from "../encoding/chunk.ts";
import { Encoder } from "../encoding/encoder.ts";
import { chunkStage, type Stage } from "../flow/stage.ts";
import { checkWriterOptions } from "./stage-options.ts";

/**
 * Turns text into UTF-8, also where a chunk ends in the middle of an emoji. Bytes pass through as
 * copies.
 *
 * @example
 * ```ts
 * import { encode, from } from "@headrace/core";
 *
 * const body = from(["caf", "é"]).pipeThrough(encode());
 * console.log(await new Response(body).text()); // => café
 * ```
 */
export function encode(): Stage<Chunk, Uint8Array>;
export function encode(options?: unknown): Stage<Chunk, Uint8Array> {
  // The public signature has no options, but a `signal` that is passed anyway still applies.
  checkWriterOptions("encode", Object(options));
  const encoder = new Encoder();
  function emit(bytes: Uint8Array, out: Uint8Array[], input?: Chunk): void {
    // The source may refill its own array, so bytes that pass through are copied.
    if (bytes.length > 0) out.push(bytes === input ? new Uint8Array(bytes) : bytes);
  }
  return chunkStage<Uint8Array>(
    {
      push: (chunk, out) => emit(encoder.push(chunk), out, chunk),
      end: (out) => emit(encoder.end(), out),
    },
    Object(options),
  );
}
