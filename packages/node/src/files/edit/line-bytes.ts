import { ByteRun } from "../log/byte-run.ts";
import type { Encode } from "./encoders.ts";

/**
 * Follows decoded lines through the bytes that they came from, and puts the output together from
 * those bytes and from new text. Decoding and encoding again would not do: code pages spell some
 * characters in two ways, and `lossy` forgets bad bytes.
 */
export class LineBytes {
  readonly #input = new ByteRun();
  readonly #output = new ByteRun();
  #bytes: Uint8Array = new Uint8Array(0);
  /** Where the next line starts. */
  #at = 0;
  /** Where the run of kept lines before it starts. */
  #keptFrom = 0;
  #newText = "";
  /** Missing for UTF-8, which goes straight into the output. */
  #encode: Encode | undefined;
  #width = 1;
  #bigEndian = false;

  /** Copies more input. */
  add(chunk: Uint8Array): void {
    this.#input.add(chunk);
  }

  /** Call this before each round of lines, by when the encoding is known. */
  begin(encoding: string, encode: Encode): void {
    this.#input.drop(this.#at);
    this.#output.drop(this.#output.length);
    this.#bytes = this.#input.bytes;
    this.#at = this.#keptFrom = 0;
    this.#encode = encoding === "utf-8" ? undefined : encode;
    this.#width = encoding.startsWith("utf-16") ? 2 : 1;
    this.#bigEndian = encoding === "utf-16be";
  }

  keepMark(): void {
    this.#at += this.#width === 2 ? 2 : 3;
  }

  /** Passes the next line on as it is. `ending` is empty for a last line that has none. */
  keep(ending: string): void {
    if (this.#newText !== "") this.#flushText();
    this.#skip(ending);
  }

  /** Puts `text` in place of the next line and its ending. */
  replace(ending: string, text: string): void {
    this.#flushKept();
    this.#skip(ending);
    this.#keptFrom = this.#at;
    this.#newText += text;
  }

  /** The output of this round, valid until the next one begins. */
  take(): Uint8Array {
    if (this.#newText !== "") this.#flushText();
    this.#flushKept();
    return this.#output.bytes;
  }

  #flushKept(): void {
    if (this.#keptFrom === this.#at) return;
    this.#output.add(this.#bytes.subarray(this.#keptFrom, this.#at));
    this.#keptFrom = this.#at;
  }

  #flushText(): void {
    if (this.#encode) this.#output.add(this.#encode(this.#newText));
    else this.#output.addText(this.#newText);
    this.#newText = "";
  }

  // No code page uses the bytes of CR and LF inside another character.
  #skip(ending: string): void {
    const bytes = this.#bytes;
    if (ending === "") {
      this.#at = bytes.length;
      return;
    }
    const unit = ending.charCodeAt(0);
    let at = this.#at;
    if (this.#width === 1) at = bytes.indexOf(unit, at);
    else {
      const first = this.#bigEndian ? 0 : unit;
      const second = this.#bigEndian ? unit : 0;
      while (at < bytes.length && (bytes[at] !== first || bytes[at + 1] !== second)) at += 2;
    }
    this.#at = at + ending.length * this.#width;
  }
}
