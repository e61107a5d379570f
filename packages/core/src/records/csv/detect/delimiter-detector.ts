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
import {
  byFieldCount,
  byFirstRow,
  byTable,
  byTitledTable,
  type Candidate,
  isConfirmed,
} from "./delimiter-scores.ts";

/**
 * Finds the delimiter of a CSV file by reading its start with each candidate delimiter. It reads a
 * line at a time, so that chunk borders play no part. Usually the first two rows settle the choice.
 * Until then text is buffered, except for lines that read the same whatever the delimiter is.
 */
export class DelimiterDetector {
  /** Set once it is known. */
  delimiter: string | undefined;

  readonly #candidates: (Candidate & { scanner: Scanner })[];
  readonly #isHeader: ((fields: readonly string[]) => boolean) | undefined;
  /** Whether titles may have to be told from the header by their looks. */
  readonly #seeksTitles: boolean;
  readonly #maxLength: number;
  readonly #buffer = new TextBuffer();
  /** The number of rows at the start that no candidate splits: titles, or a single column. */
  #unsplitRows = 0;
  #lastUnsplitLine = 0;
  /** Whether any candidate has split a row. Until then, whole lines need no buffering. */
  #anySplit = false;
  /** The delimiter under which a line of a single field matched the whole `columns` option. */
  #oneColumn: string | undefined;
  /**
   * Whether the first rows have read as a single column, so that only a table further down can
   * tell.
   */
  #seeksTable = false;

  /** The only candidate that splits the first row, while later rows have not confirmed it. */
  #suggested: Candidate | undefined;

  /**
   * `header` is `true` if the names are to be read from the file, and `false` if not. With the
   * `columns` option, it is instead a function that recognises the header by its fields.
   */
  constructor(dialect: Dialect, header: boolean | ((fields: readonly string[]) => boolean)) {
    // The parser's own scanner reports a record past a limit, after the rows before it.
    const unlimited = { ...dialect, maxLength: Infinity, maxColumns: Infinity };
    this.#candidates = DELIMITERS.filter(
      (delimiter) => delimiter !== dialect.quote && delimiter !== dialect.escape,
    ).map((delimiter) => ({ delimiter, rows: [], scanner: new Scanner(unlimited, delimiter) }));
    this.#isHeader = typeof header === "boolean" ? undefined : header;
    this.#seeksTitles = header === true;
    this.#maxLength = dialect.maxLength;
  }

  /** Takes more text, and calls `read` with the text that the parser may scan now. */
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
    this.delimiter ??=
      this.#byTitledTable() ??
      this.#suggested?.delimiter ??
      this.#byFieldCount() ??
      this.#byTable();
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

  /**
   * Collects the rows that each candidate has completed, and sets `delimiter` if they settle it.
   */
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
    if (header?.width === 1) this.#oneColumn ??= header.delimiter;
    this.delimiter =
      this.#candidates[0]!.scanner.declaredDelimiter ??
      (header?.width === 1 ? undefined : header?.delimiter);
    if (this.delimiter !== undefined) return;
    this.#dropNeutralRow();
    const sampled =
      this.#unsplitRows + Math.max(...this.#candidates.map(({ rows }) => rows.length));
    const isLast = sampled > MAX_TITLE_ROWS + SAMPLE_ROWS;
    if (sampled > (this.#isHeader && !this.#oneColumn ? MAX_TITLE_ROWS : SAMPLE_ROWS)) {
      if (!this.#seeksTable || isLast)
        this.delimiter = this.#byTitledTable() ?? this.#byMostRows(isLast);
      this.#seeksTable = true;
    } else if (!this.#isHeader && this.#unsplitRows === 0) {
      this.#suggested ??= byFirstRow(this.#candidates);
      if (this.#suggested && (!this.#seeksTitles || isConfirmed(this.#suggested)))
        this.delimiter = this.#suggested.delimiter;
    }
  }

  /**
   * The candidate that fits most rows. If none fits well, it returns `undefined` to wait for more
   * rows, unless `isLast` says that the sample is full.
   */
  #byMostRows(isLast: boolean): string | undefined {
    if (!this.#suggested) return this.#byFieldCount() ?? (isLast ? this.#byTable() : undefined);
    const { rows, delimiter } = this.#suggested;
    // The suggested delimiter stands if it splits more than three quarters of the rows.
    const isTable = rows.filter((row) => row.fields.length > 1).length > 0.75 * rows.length;
    return isLast || isTable ? delimiter : undefined;
  }

  #byTitledTable(): string | undefined {
    return this.#seeksTitles ? byTitledTable(this.#candidates, this.#lastUnsplitLine) : undefined;
  }

  /**
   * Forgets a first row that says nothing about the delimiter: no candidate splits it, or it is
   * empty to one, as `;;` is.
   */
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
    if (this.#oneColumn) return this.#oneColumn;
    if (this.#seeksTable) return undefined;
    if (this.#unsplitRows > 0) return byFieldCount(this.#candidates, "afterUnsplit");
    return byFieldCount(this.#candidates, this.#isHeader ? "maybeTitle" : "header");
  }
}
