import { joinBytes } from "./chunk.ts";
import type { Codec, Decoded } from "./codec.ts";
import { platformCodec } from "./platform-codec.ts";
import { sequenceLength, Utf8Codec } from "./utf8.ts";

/** Reads ASCII until the first other sequence, and from there UTF-8 if that sequence is valid, or else the fallback. */
export class FallbackCodec implements Codec {
  readonly #fallback: string;
  readonly #lossy: boolean;
  readonly #ascii = new TextDecoder();
  #asciiBytes = 0;
  #held: Uint8Array = new Uint8Array(0);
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
    const bytes = this.#held.length === 0 ? chunk : joinBytes([this.#held, chunk]);
    let end = 0;
    while (end < bytes.length && (bytes[end] as number) < 0x80) end++;
    const ascii = this.#ascii.decode(bytes.subarray(0, end));
    const rest = bytes.subarray(end);
    this.#asciiBytes += end;
    if (rest.length === 0) return { text: ascii };

    const length = sequenceLength(rest, 0);
    if (length === 0 && !last) {
      this.#held = new Uint8Array(rest);
      return { text: ascii };
    }
    this.#chosen =
      length > 0 ? new Utf8Codec(this.#lossy) : platformCodec(this.#fallback, this.#lossy);
    return this.#afterAscii(ascii, this.#chosen.decode(rest, last));
  }

  #afterAscii(ascii: string, { text, bad }: Decoded): Decoded {
    return { text: ascii + text, bad: bad === undefined ? undefined : this.#asciiBytes + bad };
  }
}
