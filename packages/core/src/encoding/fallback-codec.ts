import { prepend } from "./chunk.ts";
import type { Codec, Decoded } from "./codec.ts";
import { platformCodec } from "./platform-codec.ts";
import { CUT_SHORT, sequenceLength, Utf8Codec } from "./utf8.ts";

/**
 * The codec for `fallbackEncoding`. ASCII reads the same in UTF-8 and in the code page, so the
 * choice waits for the first other character: UTF-8 if that is a valid sequence, and otherwise the
 * code page.
 */
export class FallbackCodec implements Codec {
  readonly #fallback: string;
  readonly #lossy: boolean;
  readonly #ascii = new TextDecoder();
  #asciiBytes = 0;
  /** The start of the first character outside ASCII, while it is too short to decide by. */
  #leftover: Uint8Array = new Uint8Array(0);
  #chosen: Codec | undefined;

  constructor(fallback: string, lossy: boolean) {
    this.#fallback = fallback;
    this.#lossy = lossy;
  }

  get encoding(): string {
    return this.#chosen?.encoding ?? "utf-8";
  }

  decode(chunk: Uint8Array, last: boolean): Decoded {
    if (this.#chosen) return this.#afterAscii("", this.#chosen.decode(chunk, last));
    const bytes = prepend(this.#leftover, chunk);
    let end = 0;
    while (end < bytes.length && bytes[end]! < 0x80) end++;
    const ascii = this.#ascii.decode(bytes.subarray(0, end));
    const rest = bytes.subarray(end);
    this.#asciiBytes += end;
    if (rest.length === 0) return { text: ascii };

    const length = sequenceLength(rest, 0);
    if (length === CUT_SHORT && !last) {
      this.#leftover = new Uint8Array(rest);
      return { text: ascii };
    }
    this.#chosen =
      length > 0 ? new Utf8Codec(this.#lossy) : platformCodec(this.#fallback, this.#lossy);
    return this.#afterAscii(ascii, this.#chosen.decode(rest, last));
  }

  /** The chosen codec never saw the ASCII at the start, so its offsets lack those bytes. */
  #afterAscii(ascii: string, { text, invalidAt }: Decoded): Decoded {
    if (invalidAt !== undefined) invalidAt += this.#asciiBytes;
    return { text: ascii + text, invalidAt };
  }
}
