import { type Dialect, isBlank, isPadding } from "./dialect.ts";
import { isEscaped, mayBeQuoting, removeEscapes, unescapeQuotes } from "./quotes.ts";

/**
 * Which sides of unquoted fields lose their white space. `"start"` is for files written as `a, b`,
 * so it leaves the first field of a record as it is.
 */
export type Trim = "none" | "start" | "both";

/**
 * What is wrong with a CSV record:
 *
 * - `"strayQuote"`: a quote is where it could be either text or damage, as in `"Big" Jim`.
 * - `"runawayQuote"`: a quoted field runs over line breaks, up to a quote that does not end a
 *   field. Most likely the first quote was never closed, and has swallowed the rows in between.
 * - `"unclosedQuote"`: the input ends inside a quoted field.
 * - `"tooWide"`: the record has more fields than `maxColumns`.
 */
export type Flaw = {
  kind: "strayQuote" | "runawayQuote" | "unclosedQuote" | "tooWide";
  /**
   * For a flaw in the quotes, the index of the field, from 0. For `"tooWide"`, the number of fields
   * that had been read when splitting stopped.
   */
  field: number;
};

/**
 * Splits the CSV records of one string into fields. `Scanner` calls `load` with each piece of the
 * input and then `split` for each record. The public properties describe the record that was split
 * last.
 */
export class FieldSplitter {
  delimiter: string;
  trim: Trim = "none";
  /** The fields of the last record, in an array that the next record fills again. */
  fields: string[] = [];
  /** The indexes of the unquoted fields that equal the `nullValue` option. */
  readonly nulls: number[] = [];
  /** Whether any field is in quotes. A record such as `"",""` does not count as empty. */
  hasQuotes = false;
  /** Whether an unquoted field contains a quote, as `5" disk` does. */
  hasInnerQuote = false;
  flaw: Flaw | undefined;
  /** The number of line breaks inside the last record's quotes. */
  innerBreaks = 0;

  readonly #dialect: Dialect;
  /** Whether `escape` or `nullValue` makes every field need a closer look. */
  readonly #inspectsFields: boolean;
  /** The positions of the unquoted fields of the record that have a quote in them. */
  readonly #innerQuoteFields: number[] = [];
  #text = "";
  #isLast = false;
  // Where in `#text` the next delimiter, quote, LF and CR are, so that `indexOf` looks for each
  // only once. An index behind the current position, such as the initial -1, is out of date and
  // causes a new search. `text.length` means that the character does not occur again.
  #nextDelimiter = -1;
  #nextQuote = -1;
  #nextLf = -1;
  #nextCr = -1;

  constructor(dialect: Dialect, delimiter: string) {
    this.#dialect = dialect;
    this.delimiter = delimiter;
    this.#inspectsFields = dialect.escape !== "" || dialect.nullValue !== undefined;
  }

  /**
   * Starts on a string. `isLast` says that the input ends with this string, so that its last record
   * needs no line break.
   */
  load(text: string, isLast: boolean): void {
    this.#text = text;
    this.#isLast = isLast;
    // Storing a new string in an array of V8's old generation is slow, so the array is kept young.
    this.fields = this.fields.slice();
    this.#nextDelimiter = this.#nextLf = this.#nextCr = -1;
    this.#nextQuote = this.#dialect.quote === "" ? text.length : -1;
  }

  /**
   * The index of the first line break at or after `from`, or the text's length if there is none.
   */
  lineEnd(from: number): number {
    if (this.#nextLf < from) this.#nextLf = this.#indexOf("\n", from);
    if (this.#nextCr < from) this.#nextCr = this.#indexOf("\r", from);
    return Math.min(this.#nextLf, this.#nextCr);
  }

  /**
   * Splits the record at `start` and returns where it ends, or -1 if it goes on in the next string.
   */
  split(start: number): number {
    const text = this.#text;
    const lineEnd = this.lineEnd(start);
    if (lineEnd === text.length && !this.#isLast) return -1;
    if (this.#nextQuote < start) this.#nextQuote = this.#find(this.#dialect.quote, start);
    this.hasQuotes = this.hasInnerQuote = false;
    this.flaw = undefined;
    this.innerBreaks = 0;

    const { maxColumns } = this.#dialect;
    // A line of n characters has at most n + 1 fields, so a line with fewer characters than
    // `maxColumns` cannot be too wide.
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

  /**
   * Handles quotes, escapes, nulls, trimming and `maxColumns`. A quoted line break moves the end of
   * the record.
   */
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
        value = this.#readUnquoted(from, end, count);
      } else if (this.#opensField(from)) {
        const close = this.#closingQuote();
        lineEnd = this.#lineEndAfterQuotes(lineEnd, close);
        if (lineEnd === text.length && !this.#isLast) return -1;
        end = this.#fieldEnd(close, lineEnd);
        value = this.#readQuoted(close, end, count);
      } else {
        const close = this.#excelTextEnd(from, lineEnd);
        if (close === -1) {
          if (!this.hasInnerQuote) this.#innerQuoteFields.length = 0;
          this.#innerQuoteFields.push(count);
          this.hasInnerQuote = true;
          value = this.#readUnquoted(from, end, count);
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

  /** The index of the next delimiter at or after `from`, or `lineEnd` if that comes first. */
  #fieldEnd(from: number, lineEnd: number): number {
    if (this.#nextDelimiter < from) this.#nextDelimiter = this.#find(this.delimiter, from);
    return Math.min(this.#nextDelimiter, lineEnd);
  }

  /** Returns the value of an unquoted field, and adds the field to `nulls` if it is a null. */
  #readUnquoted(from: number, end: number, field: number): string {
    let value = this.#text.slice(from, end);
    if (this.trim === "both") value = value.trim();
    else if (this.trim === "start" && field > 0) value = value.trimStart();
    if (!this.#inspectsFields) return value;
    const dialect = this.#dialect;
    if (value === dialect.nullValue) this.nulls.push(field);
    return dialect.escape === "" ? value : removeEscapes(value, dialect, this.delimiter, false);
  }

  /**
   * Where the field at `from` closes if it is `="00123"`, Excel's way to keep digits as text, or
   * else -1.
   */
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

  /** Sets `flaw` if the quotes inside unquoted fields could be read as more than plain text. */
  #checkInnerQuotes(raw: string): void {
    if (this.flaw || this.#dialect.lenientQuotes) return;
    const values = this.#innerQuoteFields.map((field) => this.fields[field]!);
    if (mayBeQuoting(values, raw, this.#dialect))
      this.flaw = { kind: "strayQuote", field: this.#innerQuoteFields[0]! };
  }

  /**
   * Whether the next quote is the first character of the field at `from`, but for spaces and tabs.
   */
  #opensField(from: number): boolean {
    let index = from;
    while (index < this.#nextQuote && isPadding(this.#text.charCodeAt(index))) index++;
    return index === this.#nextQuote;
  }

  /**
   * The index of the quote that closes the field opened at `#nextQuote`, or the text's length if
   * there is none. Doubled quotes are passed over.
   */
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

  /**
   * Returns the value of the quoted field that opens at `#nextQuote`, sets `flaw` if the field is
   * malformed, and moves `#nextQuote` past it. With text after the closing quote, as in
   * `"Big" Jim`, the quotes stay in the value.
   */
  #readQuoted(close: number, end: number, field: number): string {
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

  /**
   * The index of the next `character` that is not escaped, or the text's length if there is none.
   */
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
