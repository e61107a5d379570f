import { TextBuffer } from "../../../text/text-buffer.ts";
import { type Dialect, isBlank, isPadding } from "./dialect.ts";

/** Which sides of unquoted fields lose their white space. `"start"` spares the first field of a record. */
export type Trim = "none" | "start" | "both";

/**
 * What is wrong with a record, and in which of its fields, counted from 0. A runaway quote runs over line breaks, up
 * to a quote that does not end a field: most likely it was never closed, and has swallowed the rows in between.
 */
export type Flaw = {
  kind: "strayQuote" | "runawayQuote" | "unclosedQuote" | "tooWide";
  field: number;
};

/**
 * Splits the records of one string into fields. It remembers where the next delimiter, quote, LF and CR are, so each is
 * searched for once, by `indexOf`. A character that does not come again is at `text.length`.
 */
export class FieldSplitter {
  delimiter: string;
  trim: Trim = "none";
  /** The fields of the last record, in an array that the next record fills again. */
  readonly fields: string[] = [];
  hasQuotes = false;
  flaw: Flaw | undefined;
  /** The number of line breaks inside the last record's quotes. */
  innerBreaks = 0;

  readonly #dialect: Dialect;
  #text = "";
  #isLast = false;
  #nextDelimiter = -1;
  #nextQuote = -1;
  #nextLf = -1;
  #nextCr = -1;

  constructor(dialect: Dialect, delimiter: string) {
    this.#dialect = dialect;
    this.delimiter = delimiter;
  }

  /** Starts on a string. In the last one of the input, a record needs no line break after it. */
  load(text: string, isLast: boolean): void {
    this.#text = text;
    this.#isLast = isLast;
    this.#nextDelimiter = this.#nextLf = this.#nextCr = -1;
    this.#nextQuote = this.#dialect.quote === "" ? text.length : -1;
  }

  /** The index of the first line break at or after `from`. */
  lineEnd(from: number): number {
    if (this.#nextLf < from) this.#nextLf = this.#find("\n", from);
    if (this.#nextCr < from) this.#nextCr = this.#find("\r", from);
    return Math.min(this.#nextLf, this.#nextCr);
  }

  /** Splits the record at `start` and returns where it ends, or -1 if it goes on in the next string. */
  split(start: number): number {
    const text = this.#text;
    const lineEnd = this.lineEnd(start);
    if (lineEnd === text.length && !this.#isLast) return -1;
    if (this.#nextQuote < start) this.#nextQuote = this.#find(this.#dialect.quote, start);
    this.hasQuotes = false;
    this.flaw = undefined;
    this.innerBreaks = 0;

    const { maxColumns } = this.#dialect;
    const isPlain =
      this.#nextQuote >= lineEnd && this.trim === "none" && lineEnd - start < maxColumns;
    return isPlain ? this.#splitPlain(start, lineEnd) : this.#splitGeneral(start, lineEnd);
  }

  /** Most records have no quotes and cannot be too wide, and need nothing but this loop. */
  #splitPlain(start: number, end: number): number {
    const text = this.#text;
    const { delimiter, fields } = this;
    let count = 0;
    let from = start;
    let next = this.#fieldEnd(start, text.length);
    while (next < end) {
      fields[count++] = text.slice(from, next);
      from = next + 1;
      next = text.indexOf(delimiter, from);
      if (next === -1) next = text.length;
    }
    fields[count++] = text.slice(from, end);
    if (count < fields.length) fields.length = count;
    this.#nextDelimiter = next;
    return end;
  }

  /** Handles quotes, trimming and `maxColumns`. A quoted line break moves the end of the record. */
  #splitGeneral(start: number, firstLineEnd: number): number {
    const text = this.#text;
    const { fields } = this;
    const { maxColumns } = this.#dialect;
    let lineEnd = firstLineEnd;
    let count = 0;
    let end = start - 1;
    do {
      const from = end + 1;
      end = this.#fieldEnd(from, lineEnd);
      let value: string;
      if (this.#nextQuote >= end) {
        value = this.#unquoted(from, end, count);
      } else if (this.#opensField(from)) {
        const close = this.#closingQuote();
        lineEnd = this.#lineEndAfterQuotes(lineEnd, close);
        if (lineEnd === text.length && !this.#isLast) return -1;
        end = this.#fieldEnd(close, lineEnd);
        value = this.#quoted(close, end, count);
      } else {
        this.#strayQuote(end, count);
        value = this.#unquoted(from, end, count);
      }
      fields[count++] = value;
      if (count > maxColumns) {
        this.flaw = { kind: "tooWide", field: count };
        end = lineEnd;
      }
    } while (end < lineEnd);
    if (count < fields.length) fields.length = count;
    return end;
  }

  #fieldEnd(from: number, lineEnd: number): number {
    if (this.#nextDelimiter < from) this.#nextDelimiter = this.#find(this.delimiter, from);
    return Math.min(this.#nextDelimiter, lineEnd);
  }

  #unquoted(from: number, end: number, field: number): string {
    const value = this.#text.slice(from, end);
    if (this.trim === "none") return value;
    if (this.trim === "both") return value.trim();
    return field === 0 ? value : value.trimStart();
  }

  /** Whether the next quote is the first character of the field at `from`, but for spaces and tabs. */
  #opensField(from: number): boolean {
    let index = from;
    while (index < this.#nextQuote && isPadding(this.#text.charCodeAt(index))) index++;
    return index === this.#nextQuote;
  }

  #closingQuote(): number {
    const { quote } = this.#dialect;
    const text = this.#text;
    let close = this.#find(quote, this.#nextQuote + 1);
    while (close + 1 < text.length && text[close + 1] === quote)
      close = this.#find(quote, close + 2);
    return close;
  }

  /** The first line break after the quote at `close`. Counts those before it in `innerBreaks`. */
  #lineEndAfterQuotes(firstBreak: number, close: number): number {
    let lineEnd = firstBreak;
    while (lineEnd < close) {
      const isCrOfCrlf = lineEnd === this.#nextCr && lineEnd + 1 === this.#nextLf;
      if (!isCrOfCrlf) this.innerBreaks++;
      lineEnd = this.lineEnd(lineEnd + 1);
    }
    return lineEnd;
  }

  /** The value of a quoted field. With text after its closing quote, as in `"Big" Jim`, the quotes stay in it. */
  #quoted(close: number, end: number, field: number): string {
    const { quote } = this.#dialect;
    const text = this.#text;
    const inner = text.slice(this.#nextQuote + 1, close);
    const value = inner.includes(quote) ? unescapeQuotes(inner, quote) : inner;
    this.hasQuotes = true;
    if (close === text.length) this.flaw = { kind: "unclosedQuote", field };
    if (end > close + 1 && !isBlank(text.slice(close + 1, end))) {
      if (/[\r\n]/.test(inner)) this.flaw = { kind: "runawayQuote", field };
      this.#strayQuote(end, field);
      return quote + value + text.slice(close, end);
    }
    this.#nextQuote = this.#find(quote, end);
    return value;
  }

  #strayQuote(fieldEnd: number, field: number): void {
    if (!this.#dialect.lenientQuotes) this.flaw ??= { kind: "strayQuote", field };
    this.#nextQuote = this.#find(this.#dialect.quote, fieldEnd);
  }

  #find(character: string, from: number): number {
    const index = this.#text.indexOf(character, from);
    return index === -1 ? this.#text.length : index;
  }
}

const SHORT_TEXT = 4096;

/** Makes one quote of each pair. `replaceAll` is slower, and like `+=` it takes tens of bytes for each match, so long text goes through a buffer. */
function unescapeQuotes(text: string, quote: string): string {
  const long = text.length > SHORT_TEXT ? new TextBuffer() : undefined;
  let short = "";
  let from = 0;
  for (let at = text.indexOf(quote); at !== -1; at = text.indexOf(quote, from)) {
    if (long) long.add(text.slice(from, at + 1));
    else short += text.slice(from, at + 1);
    from = at + 2;
  }
  return (long?.take() ?? short) + text.slice(from);
}
