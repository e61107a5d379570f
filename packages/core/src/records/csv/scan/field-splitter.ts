import { type Dialect, isBlank, isPadding } from "./dialect.ts";
import { isEscaped, mayBeQuoting, removeEscapes, unescapeQuotes } from "./quotes.ts";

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
  /** The positions of its fields that are `nullValue`. */
  readonly nulls: number[] = [];
  hasQuotes = false;
  hasInnerQuote = false;
  flaw: Flaw | undefined;
  /** The number of line breaks inside the last record's quotes. */
  innerBreaks = 0;

  readonly #dialect: Dialect;
  /** Whether `escape` or `nullValue` makes every field need a closer look. */
  readonly #inspectsFields: boolean;
  /** The positions of the unquoted fields of the record that have a quote in them. */
  readonly #withQuote: number[] = [];
  #text = "";
  #isLast = false;
  #nextDelimiter = -1;
  #nextQuote = -1;
  #nextLf = -1;
  #nextCr = -1;

  constructor(dialect: Dialect, delimiter: string) {
    this.#dialect = dialect;
    this.delimiter = delimiter;
    this.#inspectsFields = dialect.escape !== "" || dialect.nullValue !== undefined;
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
    if (this.#nextLf < from) this.#nextLf = this.#indexOf("\n", from);
    if (this.#nextCr < from) this.#nextCr = this.#indexOf("\r", from);
    return Math.min(this.#nextLf, this.#nextCr);
  }

  /** Splits the record at `start` and returns where it ends, or -1 if it goes on in the next string. */
  split(start: number): number {
    const text = this.#text;
    const lineEnd = this.lineEnd(start);
    if (lineEnd === text.length && !this.#isLast) return -1;
    if (this.#nextQuote < start) this.#nextQuote = this.#find(this.#dialect.quote, start);
    this.hasQuotes = this.hasInnerQuote = false;
    this.flaw = undefined;
    this.innerBreaks = 0;

    const { maxColumns } = this.#dialect;
    const isPlain =
      this.#nextQuote >= lineEnd &&
      this.trim === "none" &&
      lineEnd - start < maxColumns &&
      !this.#inspectsFields;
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

  /** Handles quotes, escapes, nulls, trimming and `maxColumns`. A quoted line break moves the end of the record. */
  #splitGeneral(start: number, firstLineEnd: number): number {
    const text = this.#text;
    const { fields } = this;
    const { maxColumns } = this.#dialect;
    let lineEnd = firstLineEnd;
    let count = 0;
    let end = start - 1;
    if (this.nulls.length > 0) this.nulls.length = 0;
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
        const close = this.#excelTextEnd(from, lineEnd);
        if (close === -1) {
          if (!this.hasInnerQuote) this.#withQuote.length = 0;
          this.#withQuote.push(count);
          this.hasInnerQuote = true;
          value = this.#unquoted(from, end, count);
        } else {
          this.hasQuotes = true;
          end = close + 1;
          value = text.slice(from + 2, close);
        }
        this.#nextQuote = this.#find(this.#dialect.quote, end);
      }
      fields[count++] = value;
      if (count > maxColumns) {
        this.flaw = { kind: "tooWide", field: count };
        end = lineEnd;
      }
    } while (end < lineEnd);
    if (count < fields.length) fields.length = count;
    if (this.hasInnerQuote) this.#checkInnerQuotes(text.slice(start, end));
    return end;
  }

  #fieldEnd(from: number, lineEnd: number): number {
    if (this.#nextDelimiter < from) this.#nextDelimiter = this.#find(this.delimiter, from);
    return Math.min(this.#nextDelimiter, lineEnd);
  }

  #unquoted(from: number, end: number, field: number): string {
    let value = this.#text.slice(from, end);
    if (this.trim === "both") value = value.trim();
    else if (this.trim === "start" && field > 0) value = value.trimStart();
    if (!this.#inspectsFields) return value;
    const dialect = this.#dialect;
    if (value === dialect.nullValue) this.nulls.push(field);
    return dialect.escape === "" ? value : removeEscapes(value, dialect, this.delimiter, false);
  }

  /** Where the field at `from` closes if it is `="00123"`, Excel's way to keep digits as text, or else -1. */
  #excelTextEnd(from: number, lineEnd: number): number {
    const text = this.#text;
    if (this.#dialect.quote !== '"' || !text.startsWith('="', from)) return -1;
    const close = this.#find('"', from + 2);
    if (close >= lineEnd || (close + 1 < lineEnd && text[close + 1] !== this.delimiter)) return -1;
    // A quote that follows a delimiter opens a field, which is also how `RecordEndFinder` takes it.
    let before = close - 1;
    while (text[before] !== this.delimiter && isPadding(text.charCodeAt(before))) before--;
    return text[before] === this.delimiter ? -1 : close;
  }

  /** A quote inside an unquoted field is text, unless the record could be read in another way too. */
  #checkInnerQuotes(raw: string): void {
    if (this.flaw || this.#dialect.lenientQuotes) return;
    const values = this.#withQuote.map((field) => this.fields[field]!);
    if (mayBeQuoting(values, raw, this.#dialect))
      this.flaw = { kind: "strayQuote", field: this.#withQuote[0]! };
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
    let value = inner;
    if (this.#dialect.escape !== "")
      value = removeEscapes(inner, this.#dialect, this.delimiter, true);
    else if (inner.includes(quote)) value = unescapeQuotes(inner, quote);
    this.hasQuotes = true;
    if (close === text.length) this.flaw = { kind: "unclosedQuote", field };
    if (end > close + 1 && !isBlank(text.slice(close + 1, end))) {
      if (/[\r\n]/.test(inner)) this.flaw = { kind: "runawayQuote", field };
      if (!this.#dialect.lenientQuotes) this.flaw ??= { kind: "strayQuote", field };
      value = quote + value + text.slice(close, end);
    }
    this.#nextQuote = this.#find(quote, end);
    return value;
  }

  /** The next quote or delimiter that is not escaped. */
  #find(character: string, from: number): number {
    const mark = this.#dialect.escape;
    let index = this.#indexOf(character, from);
    while (mark !== "" && index < this.#text.length && isEscaped(this.#text, index, mark))
      index = this.#indexOf(character, index + 1);
    return index;
  }

  #indexOf(character: string, from: number): number {
    const index = this.#text.indexOf(character, from);
    return index === -1 ? this.#text.length : index;
  }
}
