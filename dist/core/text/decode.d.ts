// @ts-types="../encoding/chunk.d.ts"
import type { Chunk } from "../encoding/chunk.js";
// @ts-types="../encoding/decoder.d.ts"
import type { DecodeOptions } from "../encoding/decoder.js";
// @ts-types="../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../flow/sinks/consume.js";
// @ts-types="../flow/stage.d.ts"
import type { Stage } from "../flow/stage.js";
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
export declare function decode(options?: DecodeOptions & AbortOptions): Stage<Chunk, string>;
