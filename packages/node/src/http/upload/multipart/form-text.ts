import { Buffer, isAscii, isUtf8 } from "node:buffer";
import { Decoder, describe } from "@headrace/core/internal";
import { badText } from "./errors.ts";

/** Turns the names and fields of one form into text, in the charset that the client declares. */
export class FormText {
  /** The request's own `charset`. Clients name one there whatever they send, so UTF-8 comes first. */
  readonly #fallback: string | undefined;
  #default: string | undefined;
  #hasAssumed = false;

  constructor(fallback: string | undefined) {
    this.#fallback = fallback && encodingOf(fallback);
  }

  /** Takes the value of the field `_charset_`, which is the default for the form (RFC 7578, 4.6). */
  setDefault(charset: string): void {
    this.#default = encodingOf(charset);
    if (!this.#hasAssumed || (this.#default ?? "utf-8") === "utf-8") return;
    throw badText(
      `The form's _charset_ is ${describe(charset)}, but it comes after text that needed it. ` +
        "Make it the first field, or send UTF-8.",
    );
  }

  /** `data` has one character for each byte. `what` names the text in an error. */
  decode(what: string, data: string, charset?: string): string {
    const bytes = Buffer.from(data, "latin1");
    const encoding = charset ? encodingOf(charset) : this.#undeclared(bytes);
    // Names such as "binary" and "utf8mb4" are unknown, and do no harm above text that is UTF-8.
    if (encoding === "utf-8" || (encoding === undefined && isUtf8(bytes))) return bytes.toString();
    if (encoding === undefined) {
      throw badText(`${what} is in the unknown charset ${describe(charset)}. Send it as UTF-8.`);
    }
    try {
      const decoder = new Decoder({ encoding });
      return decoder.push(bytes) + decoder.end();
    } catch (cause) {
      throw badText(`${what} is not valid ${encoding}, as is declared. Send it as UTF-8.`, cause);
    }
  }

  #undeclared(bytes: Buffer): string {
    if (this.#default) return this.#default;
    this.#hasAssumed ||= !isAscii(bytes);
    return this.#fallback && !isUtf8(bytes) ? this.#fallback : "utf-8";
  }
}

function encodingOf(charset: string): string | undefined {
  try {
    return new Decoder({ encoding: charset.toLowerCase() }).encoding;
  } catch {
    return undefined;
  }
}
