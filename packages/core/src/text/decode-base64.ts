import type { Chunk } from "../encoding/chunk.ts";
import { HeadraceError } from "../errors.ts";
import type { Stage } from "../flow/stage.ts";
import { ALPHABETS } from "./base64-alphabets.ts";
import { checkWriterOptions } from "./stage-options.ts";
import { type TextMachine, textStage } from "./text-stage.ts";

/**
 * Turns base64 or base64url text into bytes. Line breaks and spaces are skipped, padding is
 * optional, and several padded pieces may follow each other. Anything else is `ERR_PARSE`.
 *
 * @example
 * ```ts
 * import { decodeBase64, from } from "@headrace/core";
 *
 * console.log(await from(["aGVsb", "G8=\n"]).pipeThrough(decodeBase64()).text()); // => hello
 * ```
 */
export function decodeBase64(): Stage<Chunk, Uint8Array>;
export function decodeBase64(options?: unknown): Stage<Chunk, Uint8Array> {
  // The public signature has no options, but a `signal` that is passed anyway still applies.
  checkWriterOptions("decodeBase64", Object(options));
  return textStage(new Base64Decoder(), { signal: Object(options).signal });
}

class Base64Decoder implements TextMachine<Uint8Array> {
  readonly #values = digitValues();
  /** The bits of the latest two digits. */
  #bits = 0;
  /**
   * How many of `#bits` are not in a byte yet: 0, 6, 4 and 2 after none to three digits of a group.
   */
  #bitCount = 0;
  /** How many more `=` may follow the digits so far. */
  #padsAllowed = 0;
  #offset = 0;
  line = 1;
  /**
   * The offset of the latest CR, so that CRLF counts as one line end. It starts at -2, since -1
   * would be just before an LF at offset 0.
   */
  #lastCr = -2;

  push(text: string, out: Uint8Array[]): void {
    const values = this.#values;
    const bytes = new Uint8Array(Math.ceil((text.length * 3) / 4));
    let length = 0;
    let bits = this.#bits;
    let bitCount = this.#bitCount;
    try {
      for (let index = 0; index < text.length; index++) {
        const value = values[text.charCodeAt(index)] ?? -1;
        if (value < 0) {
          bitCount = this.#skip(text.charAt(index), this.#offset + index, bitCount);
          continue;
        }
        this.#padsAllowed = 0;
        bits = ((bits << 6) | value) & 0xfff;
        bitCount += 6;
        if (bitCount < 8) continue;
        bitCount -= 8;
        bytes[length++] = bits >> bitCount;
      }
    } finally {
      // The bytes before a bad character are delivered before its error.
      if (length > 0) out.push(length === bytes.length ? bytes : bytes.slice(0, length));
    }
    this.#bits = bits;
    this.#bitCount = bitCount;
    this.#offset += text.length;
  }

  end(): void {
    // A single digit of a group has only six bits, too few for a byte.
    if (this.#bitCount === 6)
      throw this.#error("ends in the middle of a byte", this.#offset, "It was cut short.");
  }

  /** Passes over white space or padding, and returns the new `bitCount`. Anything else throws. */
  #skip(character: string, offset: number, bitCount: number): number {
    if (character === "=") {
      // A group of three digits (2 spare bits) takes one "=", and one of two (4 bits) takes two.
      if (bitCount === 2 || bitCount === 4) this.#padsAllowed = bitCount / 2;
      if (this.#padsAllowed-- > 0) return 0;
    } else if (" \t\r\n".includes(character)) {
      if (character === "\r" || (character === "\n" && this.#lastCr !== offset - 1)) this.line++;
      if (character === "\r") this.#lastCr = offset;
      return bitCount;
    }
    const advice =
      'Pass the base64 alone, without a "data:" prefix or the BEGIN and END lines of a PEM file.';
    throw this.#error(`has an unexpected ${JSON.stringify(character)}`, offset, advice);
  }

  #error(what: string, offset: number, advice: string): HeadraceError {
    const { line } = this;
    const message = `The base64 text ${what} (at character ${offset}, in line ${line}). ${advice}`;
    return new HeadraceError("ERR_PARSE", message, { line, offset });
  }
}

/** The value of each ASCII character as a digit of either alphabet, or -1. */
function digitValues(): Int8Array {
  const values = new Int8Array(128).fill(-1);
  for (const alphabet of Object.values(ALPHABETS)) {
    for (let value = 0; value < 64; value++) values[alphabet.charCodeAt(value)] = value;
  }
  return values;
}
