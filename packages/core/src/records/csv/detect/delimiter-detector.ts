import { TextBuffer } from "../../../text/text-buffer.ts";
import {
  DELIMITERS,
  type Dialect,
  MAX_TITLE_ROWS,
  SAMPLE_LENGTH,
  SAMPLE_ROWS,
} from "../scan/dialect.ts";
import { copyRecord } from "../scan/record.ts";
import { Scanner } from "../scan/scanner.ts";
import { byFieldCount, byFirstRow, byTable, type Candidate } from "./delimiter-scores.ts";

/**
 * Finds the delimiter by reading the start of the input with each candidate, a line at a time, so
 * that chunk borders play no part. Usually the first row settles it. Until then text is buffered,
 * except for lines that read the same whatever the delimiter is.
 */
export class DelimiterDetector {
  /** Set once it is known. */
  delimiter: string | undefined;

  readonly #candidates: (Candidate & { scanner: Scanner })[];
  readonly #isHeader: ((fields: readonly string[]) => boolean) | undefined;
  readonly #maxLength: number;
  readonly #buffer = new TextBuffer();
  /** The number of rows at the start that no candidate splits: titles, or a single column. */
  #unsplitRows = 0;
  #lastUnsplitLine = 0;
  /** Whether any candidate has split a row. Until then, whole lines need no buffering. */
  #anySplit = false;
  /** Whether a line of one field has had all the declared columns. */
  #isOneColumn = false;
  /** Whether the first rows have read as a single column, so that only a table further down can tell. */
  #seeksTable = false;

  /** `isHeader` recognises the header row, where the caller has declared columns. */
  constructor(dialect: Dialect, isHeader?: (fields: readonly string[]) => boolean) {
    // The parser's own scanner reports a record past a limit, after the rows before it.
    const unlimited = { ...dialect, maxLength: Infinity, maxColumns: Infinity };
    this.#candidates = DELIMITERS.filter((delimiter) => delimiter !== dialect.quote).map(
      (delimiter) => ({ delimiter, rows: [], scanner: new Scanner(unlimited, delimiter) }),
    );
    this.#isHeader = isHeader;
    this.#maxLength = dialect.maxLength;
  }

  /** Takes more text, and gives `read` what may be read now. */
  push(text: string, read: (text: string) => void): void {
    const lineBreak = /[\r\n]/g;
    let start = 0;
    while (start < text.length && this.delimiter === undefined) {
      lineBreak.lastIndex = start;
      const lineEnd = lineBreak.test(text) ? lineBreak.lastIndex : text.length;
      const piece = text.slice(start, Math.min(lineEnd, start + this.#bufferSpace));
      start += piece.length;
      this.#buffer.add(piece);
      for (const { scanner } of this.#candidates) scanner.feed(piece);
      this.#readRows();
      if (this.delimiter !== undefined || (!this.#anySplit && this.#allIdle))
        read(this.#buffer.take());
      else if (this.#bufferSpace <= 0) this.end(read);
    }
    if (start < text.length) read(text.slice(start));
  }

  /** Decides by the text so far, and gives `read` what was buffered. */
  end(read: (text: string) => void): void {
    for (const { scanner } of this.#candidates) scanner.finish();
    this.#readRows();
    this.delimiter ??= this.#byFieldCount() ?? this.#byTable();
    read(this.#buffer.take());
  }

  /** How much more text may be buffered. A first record past `maxLength` is not waited for. */
  get #bufferSpace(): number {
    const limit = this.#anySplit ? SAMPLE_LENGTH : Math.min(SAMPLE_LENGTH, this.#maxLength + 1);
    return limit - this.#buffer.length;
  }

  get #allIdle(): boolean {
    return this.#candidates.every(({ scanner }) => scanner.isIdle);
  }

  /** Collects the rows that each candidate has completed, and sets `delimiter` if they settle it. */
  #readRows(): void {
    let header: { width: number; delimiter: string } | undefined;
    for (const { delimiter, scanner, rows } of this.#candidates) {
      while (scanner.next()) {
        const { fields } = scanner;
        const width = fields.length;
        this.#anySplit ||= width > 1;
        if (scanner.isEmpty) continue;
        rows.push(copyRecord(scanner));
        if (width > (header?.width ?? 0) && this.#isHeader?.(fields)) header = { width, delimiter };
      }
    }
    // A line that is only a declared name may be a title, as `Email` is above `name;email`.
    this.#isOneColumn ||= header?.width === 1;
    this.delimiter =
      this.#candidates[0]!.scanner.declaredDelimiter ??
      (header?.width === 1 ? undefined : header?.delimiter);
    if (this.delimiter !== undefined) return;
    this.#dropNeutralRow();
    const sampled =
      this.#unsplitRows + Math.max(...this.#candidates.map(({ rows }) => rows.length));
    if (sampled > (this.#isHeader && !this.#isOneColumn ? MAX_TITLE_ROWS : SAMPLE_ROWS)) {
      this.delimiter = this.#byFieldCount();
      this.#seeksTable = true;
      if (sampled > MAX_TITLE_ROWS + SAMPLE_ROWS) this.delimiter ??= this.#byTable();
    } else if (!this.#isHeader && this.#unsplitRows === 0) {
      this.delimiter = byFirstRow(this.#candidates);
    }
  }

  /** Forgets a first row that says nothing about the delimiter: no candidate splits it, or it is empty to one, as `;;` is. */
  #dropNeutralRow(): void {
    const candidates = this.#candidates;
    if (!this.#allIdle || candidates.some(({ rows }) => rows.length > 1)) return;
    if (candidates.every(({ rows }) => rows[0]?.fields.length === 1)) {
      this.#unsplitRows++;
      this.#lastUnsplitLine = candidates[0]!.rows[0]!.lastLine;
    } else if (candidates.every(({ rows }) => rows.length === 1)) return;
    for (const { rows } of candidates) rows.length = 0;
  }

  /** A single column gets the first candidate, so that an unquoted comma in it is an error. */
  #byTable(): string {
    return byTable(this.#candidates, this.#lastUnsplitLine) ?? this.#candidates[0]!.delimiter;
  }

  #byFieldCount(): string | undefined {
    if (this.#isOneColumn) return this.#candidates[0]!.delimiter;
    if (this.#seeksTable) return undefined;
    if (this.#unsplitRows > 0) return byFieldCount(this.#candidates, "afterUnsplit");
    return byFieldCount(this.#candidates, this.#isHeader ? "maybeTitle" : "header");
  }
}
