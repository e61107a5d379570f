import { ByteBuffer } from "../byte-buffer.ts";
import type { Encode } from "./encoders.ts";

/**
 * Builds the output of `updateLines` from the original bytes of the lines that are kept, and the
 * encoded text of those that are replaced. Encoding a kept line again would change it: code pages
 * spell some characters in two ways, and `lossy` turns bad bytes into U+FFFD.
 *
 * Give it the file's raw chunks with `add`. Then, for each batch of lines decoded from them, call
 * `begin`, then `keep` or `replace` once per line, then `take`.
 */
export class LineSplicer {
  readonly #input = new ByteBuffer();
  readonly #output = new ByteBuffer();
  #bytes: Uint8Array = new Uint8Array(0);
  /** Where the next line starts in `#bytes`, which is a view of the input. */
  #position = 0;
  /** Where the kept lines start that are not in the output yet. Neighbours are copied in one go. */
  #keptFrom = 0;
  /** Replacement text that is not in the output yet. Neighbouring lines are encoded in one go. */
  #newText = "";
  /** Missing for UTF-8, which the output buffer encodes itself. */
  #encode: Encode | undefined;
  /** The bytes in a code unit: 2 for UTF-16. */
  #unitSize = 1;
  #bigEndian = false;

  /** Copies more input. */
  add(chunk: Uint8Array): void {
    this.#input.add(chunk);
  }

  /** Starts a batch of lines, and drops the input and output of the batch before. */
  begin(encoding: string, encode: Encode): void {
    this.#input.drop(this.#position);
    this.#output.drop(this.#output.length);
    this.#bytes = this.#input.bytes;
    this.#position = this.#keptFrom = 0;
    this.#encode = encoding === "utf-8" ? undefined : encode;
    this.#unitSize = encoding.startsWith("utf-16") ? 2 : 1;
    this.#bigEndian = encoding === "utf-16be";
  }

  /** Passes the byte-order mark on, which the decoded lines do not include. */
  keepBom(): void {
    this.#position += this.#unitSize === 2 ? 2 : 3;
  }

  /** Passes the next line on as it is. `ending` is empty for a last line that has none. */
  keep(ending: string): void {
    if (this.#newText !== "") this.#flushText();
    this.#skipLine(ending);
  }

  /** Puts `text` in place of the next line and its ending. */
  replace(ending: string, text: string): void {
    this.#flushKept();
    this.#skipLine(ending);
    this.#keptFrom = this.#position;
    this.#newText += text;
  }

  /** The output of this batch, valid until the next one begins. */
  take(): Uint8Array {
    if (this.#newText !== "") this.#flushText();
    this.#flushKept();
    return this.#output.bytes;
  }

  #flushKept(): void {
    if (this.#keptFrom === this.#position) return;
    this.#output.add(this.#bytes.subarray(this.#keptFrom, this.#position));
    this.#keptFrom = this.#position;
  }

  #flushText(): void {
    if (this.#encode) this.#output.add(this.#encode(this.#newText));
    else this.#output.addText(this.#newText);
    this.#newText = "";
  }

  // Moves past the next line by searching for its ending. That is safe because no code page uses
  // the bytes of CR and LF inside another character.
  #skipLine(ending: string): void {
    const bytes = this.#bytes;
    if (ending === "") {
      this.#position = bytes.length;
      return;
    }
    const unit = ending.charCodeAt(0);
    let at = this.#position;
    if (this.#unitSize === 1) at = bytes.indexOf(unit, at);
    else {
      const first = this.#bigEndian ? 0 : unit;
      const second = this.#bigEndian ? unit : 0;
      while (at < bytes.length && (bytes[at] !== first || bytes[at + 1] !== second)) at += 2;
    }
    this.#position = at + ending.length * this.#unitSize;
  }
}
