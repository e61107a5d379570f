import type { Chunk } from "../encoding/chunk.ts";
import type { DecodeOptions } from "../encoding/decoder.ts";
import type { AbortOptions } from "../flow/sinks/consume.ts";
import type { Stage } from "../flow/stage.ts";
import { checkReaderOptions } from "./stage-options.ts";
import { textStage } from "./text-stage.ts";

/**
 * Turns bytes into text. A byte-order mark names the encoding and is dropped; without one the text
 * is UTF-8, or what `encoding` says. A bad byte is `ERR_ENCODING`, after the text before it.
 * Strings pass through.
 *
 * @example
 * ```ts
 * import { decode, from } from "@headrace/core";
 *
 * const bytes = new Uint8Array([0x63, 0x61, 0x66, 0xe9]);
 * const text = from(bytes).pipeThrough(decode({ encoding: "windows-1252" }));
 * console.log(await text.text()); // => café
 * ```
 */
export function decode(options: DecodeOptions & AbortOptions = {}): Stage<Chunk, string> {
  checkReaderOptions("decode", options);
  return textStage<string>({ push: (text, out) => out.push(text), end() {} }, options);
}
