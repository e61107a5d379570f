import { check } from "../checks/check.ts";
import { HeadraceError } from "../errors.ts";
import { TextBuffer } from "./text-buffer.ts";
import type { TextMachine } from "./text-stage.ts";

/** The default limit for a line or a record, in characters. */
export const MAX_LENGTH = 64 * 1024 * 1024;

const LF = 0x0a;

type SplitOptions = { keepEnds?: boolean | undefined; maxLength?: number | undefined };

/**
 * Splits text at LF, CRLF and CR, for `lines`, `parseNdjson` and all else that reads by the line.
 */
export class LineSplitter implements TextMachine<string> {
  readonly #keepEnds: boolean;
  readonly #maxLength: number;
  readonly #unfinished = new TextBuffer();
  #line = 1;
  /** The text so far ends in CR, so an LF that comes next belongs to the same line end. */
  #afterCr = false;

  constructor({ keepEnds = false, maxLength = MAX_LENGTH }: SplitOptions = {}) {
    this.#keepEnds = check.boolean("keepEnds", keepEnds);
    this.#maxLength = check.limit("maxLength", maxLength);
  }

  /** The number of the line that the next character belongs to. */
  get line(): number {
    return this.#line;
  }

  push(text: string, out: string[]): void {
    if (text === "") return;
    let start = this.#afterCr ? this.#finishCr(text.charCodeAt(0) === LF, out) : 0;
    // The next LF and the next CR. Each is searched for again only once it has been passed.
    let cr = text.indexOf("\r", start);
    const isShort = this.#unfinished.length + text.length <= this.#maxLength;
    if (cr === -1 && isShort) start = this.#splitAtLf(text, start, out);
    let lf = text.indexOf("\n", start);
    while (lf !== -1 || cr !== -1) {
      const atCr = cr !== -1 && (lf === -1 || cr < lf);
      const end = atCr ? cr : lf;
      const next = atCr && lf === cr + 1 ? end + 2 : end + 1;
      this.#checkLength(end - start);
      const piece = text.slice(start, this.#keepEnds ? next : end);
      this.#afterCr = atCr && end + 1 === text.length;
      // With `keepEnds`, a line that ends in CR waits for the next text, which may bring its LF.
      if (this.#afterCr && this.#keepEnds) this.#unfinished.add(piece);
      else out.push(this.#unfinished.length === 0 ? piece : this.#unfinished.take() + piece);
      this.#line++;
      start = next;
      if (lf !== -1 && lf < next) lf = text.indexOf("\n", next);
      if (atCr) cr = text.indexOf("\r", next);
    }
    if (start === text.length) return;
    this.#checkLength(text.length - start);
    this.#unfinished.add(text.slice(start));
  }

  end(out: string[]): void {
    if (this.#unfinished.length > 0) out.push(this.#unfinished.take());
  }

  interrupt(out: string[]): void {
    if (this.#afterCr) this.#finishCr(false, out);
  }

  /** The quick loop, for text with no CR and no line too long. Returns where the rest begins. */
  #splitAtLf(text: string, from: number, out: string[]): number {
    const ending = this.#keepEnds ? 1 : 0;
    const first = out.length;
    let count = first;
    let start = from;
    for (let lf = text.indexOf("\n", start); lf !== -1; lf = text.indexOf("\n", start)) {
      out[count++] = text.slice(start, lf + ending);
      start = lf + 1;
    }
    if (count > first && this.#unfinished.length > 0)
      out[first] = this.#unfinished.take() + out[first];
    this.#line += count - first;
    return start;
  }

  /**
   * Finishes a line whose CR ended the previous text, and outputs it if `keepEnds` held it back.
   * Returns how many characters of the new text belong to that line: 1 for an LF, or else 0.
   */
  #finishCr(lfFollows: boolean, out: string[]): number {
    this.#afterCr = false;
    if (this.#keepEnds) out.push(this.#unfinished.take() + (lfFollows ? "\n" : ""));
    return lfFollows ? 1 : 0;
  }

  #checkLength(more: number): void {
    const limit = this.#maxLength;
    if (this.#unfinished.length + more <= limit) return;
    throw new HeadraceError(
      "ERR_LIMIT",
      `Line ${this.#line} is longer than ${limit} characters. Raise maxLength if the input really has such lines.`,
      { line: this.#line, limit },
    );
  }
}
