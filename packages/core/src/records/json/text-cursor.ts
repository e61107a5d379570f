import { TextBuffer } from "../../text/text-buffer.ts";

/** A place in the input: its line from 1, and its offset in characters from 0. */
export type Position = { line: number; offset: number };

/**
 * A reader's place in text that arrives in pieces. It knows the line and the offset, and can
 * capture a stretch of the text, such as one JSON value, across the borders of the pieces.
 */
export class TextCursor {
  /** The latest piece. */
  text = "";
  /** The index in `text` of the next character to read. It only moves forward. */
  at = 0;
  /** How many characters of the input lie before `text`. */
  #textOffset = 0;
  #line = 1;
  /** Whether the previous piece ended in CR, so that an LF at index 0 is no new line end. */
  #afterCr = false;
  // The indexes of the first LF and the first CR in `text` that have not been counted as line ends.
  // Each is `text.length` if there is none.
  #nextLf = 0;
  #nextCr = 0;
  readonly #captured = new TextBuffer();
  /** The offset at which the capture began, while there is one. */
  #captureOffset: number | undefined;
  #maxCaptured = 0;

  /** Goes on to the next piece, once all of the previous one has been read. */
  load(text: string): void {
    this.#countLines();
    if (this.#captureOffset !== undefined && this.#captured.length <= this.#maxCaptured) {
      this.#captured.add(this.#capturedOfPiece());
    }
    this.#afterCr = this.text.endsWith("\r");
    this.#textOffset += this.text.length;
    this.text = text;
    this.at = 0;
    this.#nextLf = this.#find("\n", 0);
    this.#nextCr = this.#find("\r", 0);
  }

  /**
   * The position of the next character, or of the one `back` characters before it in the same line.
   */
  position(back = 0): Position {
    this.#countLines();
    return { line: this.#line, offset: this.#textOffset + this.at - back };
  }

  /**
   * Starts a capture with the character that was just read. Text past `maxLength` may be left out
   * of it.
   */
  startCapture(maxLength: number): void {
    this.#captureOffset = this.#textOffset + this.at - 1;
    this.#maxCaptured = maxLength;
  }

  /** How many characters have been read since the capture began, kept or not. */
  get captureLength(): number {
    return this.#captureOffset === undefined ? 0 : this.#textOffset + this.at - this.#captureOffset;
  }

  endCapture(): string {
    const last = this.#capturedOfPiece();
    this.#captureOffset = undefined;
    return this.#captured.length === 0 ? last : this.#captured.take() + last;
  }

  #capturedOfPiece(): string {
    return this.text.slice(Math.max(0, this.#captureOffset! - this.#textOffset), this.at);
  }

  /**
   * Lines end at LF, CRLF and CR. They are counted only on demand, which keeps that out of the
   * reader's loop.
   */
  #countLines(): void {
    for (; this.#nextCr < this.at; this.#nextCr = this.#find("\r", this.#nextCr + 1)) this.#line++;
    for (; this.#nextLf < this.at; this.#nextLf = this.#find("\n", this.#nextLf + 1)) {
      const endsCrlf = this.#nextLf === 0 ? this.#afterCr : this.text[this.#nextLf - 1] === "\r";
      if (!endsCrlf) this.#line++;
    }
  }

  #find(character: string, from: number): number {
    const index = this.text.indexOf(character, from);
    return index === -1 ? this.text.length : index;
  }
}
