import type { Chunk } from "../encoding/chunk.ts";
import { Encoder } from "../encoding/encoder.ts";
import { chunkStage, type Stage } from "../flow/stage.ts";
import { checkWriterOptions } from "./stage-options.ts";

/**
 * Turns text into UTF-8, also where a chunk ends in the middle of an emoji. Bytes pass through as copies.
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
  checkWriterOptions("encode", Object(options));
  const encoder = new Encoder();
  return chunkStage<Uint8Array>(
    {
      push(chunk, out) {
        const bytes = encoder.push(chunk);
        if (bytes.length > 0) out.push(bytes === chunk ? new Uint8Array(bytes) : bytes);
      },
      end(out) {
        const bytes = encoder.end();
        if (bytes.length > 0) out.push(bytes);
      },
    },
    Object(options),
  );
}
