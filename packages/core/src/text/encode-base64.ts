import { check } from "../checks/check.ts";
import { type Chunk, joinBytes, prepend } from "../encoding/chunk.ts";
import { Encoder } from "../encoding/encoder.ts";
import type { SyncTransform } from "../flow/engine/transform.ts";
import { chunkStage, type Stage } from "../flow/stage.ts";
import { ALPHABETS } from "./base64-alphabets.ts";
import { checkWriterOptions } from "./stage-options.ts";

/** Options of {@link encodeBase64}, named as in `Uint8Array.prototype.toBase64`. */
export type EncodeBase64Options = {
  /** `"base64url"` writes `-` and `_` for `+` and `/`. Default: `"base64"`. */
  alphabet?: "base64" | "base64url" | undefined;
  /** Leaves out the closing `=` signs. Default: `false`. */
  omitPadding?: boolean | undefined;
};

/**
 * Turns bytes into base64 text without line breaks. Strings count as their UTF-8.
 *
 * @example
 * ```ts
 * import { encodeBase64, from } from "@headrace/core";
 *
 * console.log(await from(["he", "llo"]).pipeThrough(encodeBase64()).text()); // => aGVsbG8=
 * ```
 */
export function encodeBase64(options: EncodeBase64Options = {}): Stage<Chunk, string> {
  checkWriterOptions("encodeBase64", options);
  const { alphabet = "base64", omitPadding = false } = options;
  check.choice("alphabet", alphabet, ["base64", "base64url"]);
  check.boolean("omitPadding", omitPadding);
  return chunkStage(new Base64Encoder(ALPHABETS[alphabet], omitPadding), options);
}

class Base64Encoder implements SyncTransform<Chunk, string> {
  readonly #digits: Uint8Array;
  readonly #omitPadding: boolean;
  readonly #utf8 = new Encoder();
  readonly #ascii = new TextDecoder();
  /** The one or two bytes that do not fill a group of three yet. */
  #leftover: Uint8Array = new Uint8Array(0);

  constructor(alphabet: string, omitPadding: boolean) {
    this.#digits = new TextEncoder().encode(alphabet);
    this.#omitPadding = omitPadding;
  }

  push(chunk: Chunk, out: string[]): void {
    const bytes = prepend(this.#leftover, this.#utf8.push(chunk));
    const whole = bytes.length - (bytes.length % 3);
    this.#leftover = new Uint8Array(bytes.subarray(whole));
    if (whole > 0) out.push(this.#encode(bytes, whole));
  }

  end(out: string[]): void {
    this.push(this.#utf8.end(), out);
    const left = this.#leftover.length;
    if (left === 0) return;
    // The last group is filled up with zeros. One byte needs two of its digits, and two need three.
    const text = this.#encode(joinBytes([this.#leftover, new Uint8Array(2)]), 3).slice(0, left + 1);
    out.push(this.#omitPadding ? text : text.padEnd(4, "="));
  }

  #encode(bytes: Uint8Array, length: number): string {
    const digits = this.#digits;
    const text = new Uint8Array((length / 3) * 4);
    for (let from = 0, to = 0; from < length; from += 3, to += 4) {
      const group = (bytes[from]! << 16) | (bytes[from + 1]! << 8) | bytes[from + 2]!;
      text[to] = digits[group >> 18]!;
      text[to + 1] = digits[(group >> 12) & 63]!;
      text[to + 2] = digits[(group >> 6) & 63]!;
      text[to + 3] = digits[group & 63]!;
    }
    return this.#ascii.decode(text);
  }
}
