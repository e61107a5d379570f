import { prepend } from "./chunk.ts";
import type { Codec, Decoded } from "./codec.ts";

// What `sequenceLength` returns in place of a length.
export const CUT_SHORT = 0;
const INVALID = -1;

// Node 20 (seen on 20.20) decodes all but ASCII faster in streaming mode. That gains nothing on Node
// 24.21, and is slower on Node 26.10 and Deno 2.9. Node 20 has no `navigator`.
const STREAMING_IS_FASTER = /^Node\.js\/2[0-3]\b/.test(
  globalThis.navigator?.userAgent ?? "Node.js/20",
);

/**
 * Decodes UTF-8. A character that a chunk border cuts is held back here and not in the
 * `TextDecoder`, so that the offset of a bad byte can be worked out.
 */
export class Utf8Codec implements Codec {
  readonly encoding = "utf-8";
  // These two put U+FFFD in place of bad bytes, which is up to four times as fast as failing at
  // them (seen on Deno 2.9). So `#strict` sees only the chunks whose text has that character.
  readonly #oneOff = new TextDecoder("utf-8", { ignoreBOM: true });
  readonly #streaming = new TextDecoder("utf-8", { ignoreBOM: true });
  readonly #strict: TextDecoder | undefined;
  #wasAscii = true;
  #leftover: Uint8Array = new Uint8Array(0);
  #offset = 0;

  constructor(lossy: boolean) {
    this.#strict = lossy ? undefined : new TextDecoder("utf-8", { fatal: true });
  }

  decode(chunk: Uint8Array, last: boolean): Decoded {
    const bytes = prepend(this.#leftover, chunk);
    const whole = last ? bytes.length : wholeLength(bytes);
    const offset = this.#offset;
    this.#leftover = new Uint8Array(bytes.subarray(whole));
    this.#offset += whole;
    try {
      return { text: this.#text(bytes.subarray(0, whole), last) };
    } catch (error) {
      const valid = validLength(bytes);
      // All the bytes are valid, so the error is not about the encoding.
      if (valid === bytes.length) throw error;
      const text = this.#oneOff.decode(bytes.subarray(0, valid));
      return { text, invalidAt: offset + valid };
    }
  }

  // A decoder that has streamed once stays in that mode, so there are two, and the previous chunk
  // decides which is used.
  #text(bytes: Uint8Array, last: boolean): string {
    // A streaming decoder would hold back an unfinished sequence at the end, and report it only
    // with the next chunk.
    const stream =
      STREAMING_IS_FASTER && !this.#wasAscii && !last && wholeLength(bytes) === bytes.length;
    const text = stream ? this.#streaming.decode(bytes, { stream }) : this.#oneOff.decode(bytes);
    if (this.#strict && text.includes("\uFFFD")) this.#strict.decode(bytes);
    this.#wasAscii = text.length === bytes.length;
    return text;
  }
}

/**
 * The length of the UTF-8 sequence at `start`, or `CUT_SHORT` if `bytes` ends inside it, or
 * `INVALID`.
 */
export function sequenceLength(bytes: Uint8Array, start: number): number {
  const lead = bytes[start]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return INVALID;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  // The range of the second byte rules out overlong forms, surrogates and code points past
  // U+10FFFF.
  let min = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let max = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let index = start + 1; index < start + length; index++) {
    const byte = bytes[index];
    if (byte === undefined) return CUT_SHORT;
    if (byte < min || byte > max) return INVALID;
    min = 0x80;
    max = 0xbf;
  }
  return length;
}

/**
 * The length of `bytes` without a multi-byte sequence that has begun at its end and is not
 * finished.
 */
function wholeLength(bytes: Uint8Array): number {
  for (let start = bytes.length - 1; start >= 0 && start >= bytes.length - 3; start--) {
    const byte = bytes[start]!;
    if (byte < 0x80) break;
    if (byte >= 0xc0)
      return bytes.length - start < (byte < 0xe0 ? 2 : byte < 0xf0 ? 3 : 4) ? start : bytes.length;
  }
  return bytes.length;
}

/** How many bytes at the start are whole and valid sequences. */
function validLength(bytes: Uint8Array): number {
  let valid = 0;
  while (valid < bytes.length) {
    const length = sequenceLength(bytes, valid);
    if (length === CUT_SHORT || length === INVALID) break;
    valid += length;
  }
  return valid;
}
