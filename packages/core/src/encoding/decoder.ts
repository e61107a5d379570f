import { check } from "../checks/check.ts";
import { HeadraceError } from "../errors.ts";
import { type Chunk, prepend } from "./chunk.ts";
import type { Codec } from "./codec.ts";
import { FallbackCodec } from "./fallback-codec.ts";
import { platformCodec } from "./platform-codec.ts";
import { findFormat, findMark, type Mark, Sniffer } from "./sniff.ts";
import { Utf8Codec } from "./utf8.ts";

/** How bytes become text. Everything that reads text takes these options. */
export type DecodeOptions = {
  /**
   * The encoding of the bytes, as a `TextDecoder` label such as `"windows-1252"`, `"shift_jis"` or
   * `"utf-16le"`. A byte-order mark overrules it, as it does in a browser. Default: `"utf-8"`.
   */
  encoding?: string | undefined;
  /**
   * The code page of input that turns out not to be UTF-8. The first character outside ASCII
   * decides. Default: none, and such input is `ERR_ENCODING`.
   */
  fallbackEncoding?: string | undefined;
  /** Puts U+FFFD in place of invalid bytes, and goes on. Default: `false`. */
  lossy?: boolean | undefined;
};

/** The parts of an `ERR_ENCODING`, kept until the text before the bad byte has been delivered. */
type InvalidInput = { offset: number; what: string; advice: string };

const UTF_32: InvalidInput = {
  offset: 0,
  what: "is UTF-32",
  advice: "That encoding is not supported: save the file as UTF-8.",
};
const NO_BYTES = new Uint8Array(0);

/**
 * Turns chunks into text and drops a leading byte-order mark.
 *
 * At a bad byte, `push` returns the text before it and does not throw, so that the caller can
 * deliver that text first. The error then comes from `check`, or else from the next `push` or
 * `end`.
 */
export class Decoder {
  readonly #declared: string | undefined;
  readonly #fallback: string | undefined;
  readonly #lossy: boolean;
  #codec: Codec | undefined;
  /** Set only if neither the `encoding` option nor a byte-order mark named the encoding. */
  #sniffer: Sniffer | undefined;
  /** The first bytes, while they are too few to tell a byte-order mark or a binary format. */
  #leftover: Uint8Array = NO_BYTES;
  #markLength = 0;
  #bom = false;
  /** Whether any input has come, after which U+FEFF in a string is no byte-order mark. */
  #started = false;
  #invalid: InvalidInput | undefined;

  constructor({ encoding, fallbackEncoding, lossy = false }: DecodeOptions = {}) {
    this.#declared = canonicalName("encoding", encoding);
    this.#fallback = canonicalName("fallbackEncoding", fallbackEncoding);
    this.#lossy = check.boolean("lossy", lossy);
    if (this.#fallback === undefined) return;
    if (this.#fallback.startsWith("utf-") || this.#fallback === "iso-2022-jp") {
      throw new RangeError(
        `fallbackEncoding must be a code page that extends ASCII, such as "windows-1252". Pass "${fallbackEncoding}" as encoding.`,
      );
    }
    if (this.#declared !== undefined && this.#declared !== "utf-8") {
      throw new TypeError(
        `fallbackEncoding is a fallback from UTF-8, so it cannot go with encoding "${encoding}".`,
      );
    }
  }

  /**
   * The canonical name of the encoding in effect. With `fallbackEncoding` it is `"utf-8"` while all
   * is ASCII.
   */
  get encoding(): string {
    return this.#codec?.encoding ?? this.#declared ?? "utf-8";
  }

  /** Whether the input began with a byte-order mark. Settled once there is any text. */
  get bom(): boolean {
    return this.#bom;
  }

  /** Whether the text so far stops at a bad byte. */
  get failed(): boolean {
    return this.#invalid !== undefined;
  }

  /** The text of `chunk`. A string passes through, apart from a leading byte-order mark. */
  push(chunk: Chunk): string {
    this.check();
    if (chunk.length === 0) return "";
    if (typeof chunk !== "string") return this.#decode(chunk, false);
    // A string cannot finish a character that bytes have begun.
    const before = this.finish();
    if (this.#invalid) return before;
    const hasMark = !this.#started && chunk.charCodeAt(0) === 0xfeff;
    this.#started = true;
    this.#bom ||= hasMark;
    return before + (hasMark ? chunk.slice(1) : chunk);
  }

  /** The text of any leftover bytes. Throws if the input ends inside a character. */
  end(): string {
    this.check();
    const text = this.finish();
    this.check();
    return text;
  }

  /** Like `end`, but does not throw for a character that is cut off. Call `check` afterwards. */
  finish(): string {
    return this.#codec || this.#leftover.length > 0 ? this.#decode(NO_BYTES, true) : "";
  }

  /**
   * Throws `ERR_ENCODING` if the text so far stops at a bad byte. `line` is the line that it stops
   * in.
   */
  check(line?: number): void {
    if (!this.#invalid) return;
    const { offset, what, advice } = this.#invalid;
    const where = line === undefined ? `byte ${offset}` : `byte ${offset}, in line ${line}`;
    const details = line === undefined ? { offset } : { offset, line };
    throw new HeadraceError("ERR_ENCODING", `The input ${what} (at ${where}). ${advice}`, details);
  }

  /**
   * Whether to refuse input that starts like a binary file, such as gzip. Strict UTF-8 soon fails
   * on such a file by itself, but a code page or `lossy` takes nearly any bytes. Passing `encoding`
   * and `lossy` together turns the check off.
   */
  get #refusesBinary(): boolean {
    if (this.#lossy) return this.#declared === undefined;
    return this.#fallback !== undefined || (this.#declared ?? "utf-8") !== "utf-8";
  }

  /**
   * `last` says that no bytes follow. The first bytes are held back until they settle the codec.
   */
  #decode(chunk: Uint8Array, last: boolean): string {
    this.#started = true;
    if (this.#codec) return this.#decodeWith(this.#codec, chunk, last);
    const bytes = prepend(this.#leftover, chunk);
    const mark = findMark(bytes, last);
    const format = this.#refusesBinary ? findFormat(bytes, last) : null;
    // `undefined` means that more bytes are needed. They are copied, as the source may reuse
    // `chunk`.
    const isKnown = mark !== undefined && format !== undefined;
    this.#leftover = isKnown ? NO_BYTES : new Uint8Array(bytes);
    if (!isKnown) return "";
    if (format) this.#invalid = { offset: 0, what: "is not text", advice: format.advice };
    else if (mark.encoding?.startsWith("utf-32")) this.#invalid = UTF_32;
    if (this.#invalid) return "";
    this.#codec = this.#chooseCodec(mark);
    return this.#decodeWith(this.#codec, bytes.subarray(mark.length), last);
  }

  #chooseCodec(mark: Mark): Codec {
    this.#markLength = mark.length;
    this.#bom ||= mark.length > 0;
    const known = mark.encoding ?? this.#declared;
    if (known === undefined) this.#sniffer = new Sniffer();
    if (this.#fallback && !mark.encoding) return new FallbackCodec(this.#fallback, this.#lossy);
    return known === undefined || known === "utf-8"
      ? new Utf8Codec(this.#lossy)
      : platformCodec(known, this.#lossy);
  }

  #decodeWith(codec: Codec, bytes: Uint8Array, last: boolean): string {
    const utf16 = this.#sniffer?.findUtf16(bytes);
    // If the input turns out to be UTF-16, its text ends before the byte that showed that.
    const { text, invalidAt } = utf16
      ? codec.decode(bytes.subarray(0, utf16.index), true)
      : codec.decode(bytes, last);
    if (invalidAt !== undefined) {
      this.#invalid = {
        offset: this.#markLength + invalidAt,
        what: `is not valid ${codec.encoding.toUpperCase()}`,
        advice: this.#advice(last),
      };
    } else if (utf16) {
      this.#invalid = {
        offset: utf16.offset,
        what: "looks like UTF-16 without a byte-order mark",
        advice: `Pass { encoding: "${utf16.encoding}" }, or { encoding: "utf-8" } if its NUL bytes are meant.`,
      };
    }
    return text;
  }

  #advice(last: boolean): string {
    const lossy = "{ lossy: true } to put U+FFFD in place of bad bytes";
    const format = this.#sniffer?.format;
    if (format) return format.advice;
    if (this.#bom)
      return `Its byte-order mark names that encoding, so it is damaged or cut short. Repair it, or pass ${lossy}.`;
    if (this.#fallback && this.encoding === "utf-8") {
      return `It begins like UTF-8, so it may mix encodings. Pass { encoding: "${this.#fallback}" } if all of it is that, or ${lossy}.`;
    }
    if (this.encoding !== "utf-8") return `Pass the encoding that it was saved in, or ${lossy}.`;
    return (
      `It was probably ${last ? "cut short, or " : ""}saved in a code page by Excel or another Windows program. ` +
      `Name that, as in { encoding: "windows-1252" }, or pass it as fallbackEncoding for files that may be either, or pass ${lossy}.`
    );
  }
}

function canonicalName(name: string, label: string | undefined): string | undefined {
  if (label === undefined) return undefined;
  check.string(name, label);
  try {
    // Node's own spelling of UTF-16 is no standard label.
    return new TextDecoder(label === "utf16le" ? "utf-16le" : label).encoding;
  } catch (cause) {
    throw new RangeError(
      `${name} must be an encoding that TextDecoder knows, such as "windows-1252" or "utf-16le", not "${label}".`,
      { cause },
    );
  }
}
