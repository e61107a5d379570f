import { HeadraceError } from "../../../errors.ts";
import { TextBuffer } from "../../../text/text-buffer.ts";
import { type Dialect, isBlank, TYPE_LINE } from "./dialect.ts";
import { FieldSplitter, type Flaw, type Trim } from "./field-splitter.ts";
import type { CsvRecord } from "./record.ts";
import { RecordEndFinder } from "./record-end-finder.ts";

const LF = 0x0a;
const CR = 0x0d;

/** Deals with records of one line each by other means than the scanner's. */
export interface Shortcut {
  /** Takes as many records as it can from `start` on, and returns their number. */
  take(text: string, start: number, out: unknown[]): number;
  /** The position after the line break of the last record taken. */
  readonly end: number;
}

/**
 * Finds the CSV records in text that arrives in pieces. It passes over a first line of `sep=` or
 * `#TYPE`, the lines of `skipRows`, and comments. After each `feed` and after `finish`, call `next`
 * until it returns `false`. The getters describe the record that `next` found.
 */
export class Scanner implements CsvRecord {
  /** The delimiter that a first line of `sep=;` names. */
  declaredDelimiter: string | undefined;
  /** The line that the record starts in. */
  line = 0;

  readonly #dialect: Dialect;
  readonly #splitter: FieldSplitter;
  /** The start of a record that the text so far does not complete. */
  readonly #unfinished = new TextBuffer();
  /** Looks for the end of the `#unfinished` record in later pieces. */
  #endFinder: RecordEndFinder | undefined;
  #text = "";
  #isLast = false;
  /** The rest of the piece, while `#text` is a record that began in an earlier one. */
  #queued: { text: string; position: number } | undefined;
  #position = 0;
  /**
   * Whether the last record ended in a CR, so that an LF after it is part of the same line break.
   */
  #afterCr = false;
  // The current record is `#text` from `#start` up to `#end`.
  #start = 0;
  #end = 0;
  #nextLine = 1;
  /**
   * The line from which `skipRows` counts. It is 2 after a `sep=` line, which a spreadsheet does
   * not show as a row.
   */
  #firstRowLine = 1;

  constructor(dialect: Dialect, delimiter: string) {
    this.#dialect = dialect;
    this.#splitter = new FieldSplitter(dialect, delimiter);
  }

  get delimiter(): string {
    return this.#splitter.delimiter;
  }

  /** May be set between records. */
  set delimiter(delimiter: string) {
    this.#splitter.delimiter = delimiter;
  }

  /** Valid until the next record. */
  get fields(): readonly string[] {
    return this.#splitter.fields;
  }

  get flaw(): Flaw | undefined {
    return this.#splitter.flaw;
  }

  get nulls(): readonly number[] {
    return this.#splitter.nulls;
  }

  get hasInnerQuote(): boolean {
    return this.#splitter.hasInnerQuote;
  }

  /** The record as it stands in the input, without its line break. */
  get raw(): string {
    return this.#text.slice(this.#start, this.#end);
  }

  /** Whether the record is nothing but delimiters and white space. */
  get isEmpty(): boolean {
    const { fields, hasQuotes, delimiter } = this.#splitter;
    // The first character nearly always tells. JavaScriptCore reads it faster from the text than
    // from a slice.
    const code = this.#text.charCodeAt(this.#start);
    if (code > 0x20 && code < 0x7f && code !== delimiter.charCodeAt(0)) return false;
    return !hasQuotes && fields.every(isBlank);
  }

  get rowsAbove(): number {
    return this.line - this.#firstRowLine;
  }

  /** The line that the record ends in. */
  get lastLine(): number {
    return this.#nextLine - 1;
  }

  /** Whether the text so far ends between two records. */
  get isIdle(): boolean {
    return this.#unfinished.length === 0;
  }

  /** Discards an unfinished record, and returns the line that the text so far stops in. */
  abandon(): number {
    const breaks = /\r\n?|\n/g;
    const text = this.#unfinished.take();
    while (breaks.test(text)) this.#nextLine++;
    return this.#nextLine;
  }

  /** Sets the trimming for the records after this one. */
  setTrim(trim: Trim): void {
    this.#splitter.trim = trim;
  }

  feed(text: string): void {
    if (!this.#endFinder) {
      this.#load(this.isIdle ? text : this.#unfinished.take() + text, 0);
      return;
    }
    const end = this.#endFinder.find(text, this.delimiter, this.#dialect);
    if (end === -1) {
      this.#keep(text);
      return;
    }
    // Only the record is joined, and not the whole piece. Engines store a string with two bytes for
    // each character if one of them needs it, and the slower form would spread to all later text.
    this.#unfinished.add(text.slice(0, end + 1));
    this.#endFinder = undefined;
    this.#queued = { text, position: end + 1 };
    this.#load(this.#unfinished.take(), 0);
  }

  finish(): void {
    this.#isLast = true;
    this.#endFinder = undefined;
    this.#load(this.#unfinished.take(), 0);
  }

  next(): boolean {
    const { comment, skipRows, maxLength } = this.#dialect;
    while (this.#advance()) {
      const text = this.#text;
      const start = this.#position;
      const isSkipped =
        this.#nextLine - this.#firstRowLine < skipRows ||
        (comment !== "" && text.startsWith(comment, start));
      const end = isSkipped ? this.#splitter.lineEnd(start) : this.#splitter.split(start);
      if (end === -1 || (end === text.length && !this.#isLast)) {
        this.#suspend(text.slice(start), isSkipped);
        return false;
      }
      if (end - start > maxLength) throw this.#tooLong();
      this.#start = start;
      this.#end = end;
      this.#position = end + 1;
      this.#afterCr = end < text.length && text.charCodeAt(end) === CR;
      this.line = this.#nextLine;
      this.#nextLine += isSkipped ? 1 : 1 + this.#splitter.innerBreaks;
      if (this.line === 1 && (this.#readSepLine() || TYPE_LINE.test(this.raw))) continue;
      if (!isSkipped) return true;
    }
    return false;
  }

  /** Whether there is no syntax but double quotes and an ASCII delimiter, and no trimming. */
  get isUsualDialect(): boolean {
    const dialect = this.#dialect;
    const isBare =
      dialect.comment === "" && dialect.escape === "" && this.#splitter.trim === "none";
    return isBare && dialect.quote === '"' && /^[\t -~]$/.test(this.delimiter);
  }

  /** Passes over the records that `shortcut` takes. It must come after the first row. */
  skipWith(shortcut: Shortcut, out: unknown[]): void {
    while (this.#advance()) {
      const count = shortcut.take(this.#text, this.#position, out);
      if (count === 0) return;
      this.#nextLine += count;
      this.#position = shortcut.end;
      if (this.#position < this.#text.length) return;
    }
  }

  /** Moves to the start of the next record, and returns whether there is any text of it. */
  #advance(): boolean {
    for (;;) {
      if (this.#position >= this.#text.length) {
        if (!this.#queued) return false;
        this.#load(this.#queued.text, this.#queued.position);
        this.#queued = undefined;
      } else if (this.#afterCr) {
        this.#afterCr = false;
        if (this.#text.charCodeAt(this.#position) === LF) this.#position++;
      } else {
        return true;
      }
    }
  }

  #load(text: string, position: number): void {
    this.#text = text;
    this.#position = position;
    this.#splitter.load(text, this.#isLast);
  }

  /** Keeps the start of a record until later text completes it. */
  #suspend(beginning: string, isSkipped: boolean): void {
    this.#position = this.#text.length;
    // Text that may yet become a comment, such as "/" with `comment: "//"`, is scanned again with
    // the next piece.
    if (isSkipped || !this.#dialect.comment.startsWith(beginning)) {
      this.#endFinder = new RecordEndFinder(isSkipped);
      this.#endFinder.find(beginning, this.delimiter, this.#dialect);
    }
    this.#keep(beginning);
  }

  #keep(text: string): void {
    this.#unfinished.add(text);
    if (this.#unfinished.length > this.#dialect.maxLength) throw this.#tooLong();
  }

  /** Returns whether the record is a `sep=` line, and if so sets `declaredDelimiter`. */
  #readSepLine(): boolean {
    // A spreadsheet that saves the file again pads this line with delimiters, as in `sep=;;;`.
    this.declaredDelimiter = /^sep=([^\w"])\1* *$/i.exec(this.raw)?.[1];
    if (this.declaredDelimiter === undefined) return false;
    this.#firstRowLine = 2;
    return true;
  }

  #tooLong(): HeadraceError {
    const line = this.#nextLine;
    const limit = this.#dialect.maxLength;
    return new HeadraceError(
      "ERR_LIMIT",
      `The record at line ${line} is longer than ${limit} characters. ` +
        "Look there for a quote that is never closed, or raise maxLength if records are really that long.",
      { line, limit },
    );
  }
}
