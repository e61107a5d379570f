import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { Decoder, describe } from "@headrace/core/internal";
import { badText } from "./errors.ts";

/** Decodes the names and fields of one form, in the charsets that the client declares. */
export class FormText {
  /**
   * The `charset` in the request's `Content-Type`. Clients name one whatever they really send, so
   * it is used only for text that is not valid UTF-8.
   */
  readonly #fallback: string | undefined;
  /** The encoding that the `_charset_` field names. */
  #default: string | undefined;
  /**
   * The encodings guessed so far for text outside ASCII, with `undefined` where none fitted. If
   * `_charset_` comes later and names another encoding, that text was decoded wrongly.
   */
  readonly #guesses = new Set<string | undefined>();

  constructor(fallback: string | undefined) {
    this.#fallback = fallback && encodingOf(fallback);
  }

  /**
   * Takes the value of the field `_charset_`, which is the default for the form (RFC 7578, 4.6).
   */
  setDefault(charset: string): void {
    this.#default = encodingOf(charset);
    if (!this.#default || [...this.#guesses].every((guess) => guess === this.#default)) return;
    throw badText(
      `The form's _charset_ is ${describe(charset)}, but it comes after text that needed it. ` +
        "Make it the first field, or send UTF-8.",
    );
  }

  /**
   * Decodes `data`, which has one character for each byte. `charset` is the one declared for this
   * very text, if any. `what` names the text in an error.
   */
  decode(what: string, data: string, charset?: string): string {
    const bytes = Buffer.from(data, "latin1");
    const encoding = charset ? encodingOf(charset) : (this.#default ?? this.#guess(bytes));
    // An unknown charset, such as "binary" or "utf8mb4", does no harm if the text is valid UTF-8.
    if ((encoding ?? "utf-8") === "utf-8" && isUtf8(bytes)) return bytes.toString();
    if (encoding === undefined) {
      // Only text for which the client declares nothing has its bad bytes replaced by U+FFFD.
      if (!charset) return bytes.toString();
      throw badText(`${what} is in the unknown charset ${describe(charset)}. Send it as UTF-8.`);
    }
    try {
      const decoder = new Decoder({ encoding });
      return decoder.push(bytes) + decoder.end();
    } catch (cause) {
      throw badText(
        `${what} is not valid ${encoding}, as is declared. Send it as UTF-8, or declare the charset that it is in.`,
        cause,
      );
    }
  }

  #guess(bytes: Buffer): string | undefined {
    const encoding = isUtf8(bytes) ? "utf-8" : this.#fallback;
    if (!isAscii(bytes)) this.#guesses.add(encoding);
    return encoding;
  }
}

/** The standard name of the encoding that `charset` stands for, or `undefined` if it is unknown. */
function encodingOf(charset: string): string | undefined {
  try {
    return new Decoder({ encoding: charset.toLowerCase() }).encoding;
  } catch {
    return undefined;
  }
}
