import { TextBuffer } from "../../text/text-buffer.ts";
import { byFirstRow, byShape, byTable, type Trial } from "./delimiter-evidence.ts";
import { DELIMITERS, type Dialect, MAX_TITLE_ROWS, SAMPLE_LENGTH, SAMPLE_ROWS } from "./dialect.ts";
import { copyRecord } from "./record.ts";
import { Scanner } from "./scanner.ts";

/**
 * Finds the delimiter by reading the opening of the input with each candidate, a line at a time, so
 * that chunk borders play no part. Usually the first row settles it. Until then text is held back,
 * except for lines that read the same whatever the delimiter is.
 */
export class DelimiterFinder {
  /** Set once it is known. */
  delimiter: string | undefined;

  readonly #trials: (Trial & { scanner: Scanner })[];
  readonly #isHeader: ((fields: readonly string[]) => boolean) | undefined;
  readonly #maxLength: number;
  readonly #held = new TextBuffer();
  /** The number of opening rows that no candidate splits: titles, or a single column. */
  #plainRows = 0;
  #lastPlainLine = 0;
  #anySplit = false;
  #isOneColumn = false;
  /** Whether the first rows have read as a single column, so that only a table further down can tell. */
  #seeksTable = false;

  /** `isHeader` recognises the header row, where the caller has declared columns. */
  constructor(dialect: Dialect, isHeader?: (fields: readonly string[]) => boolean) {
    // It is for the real reading to report a record that is too long, in its turn.
    const unlimited = { ...dialect, maxLength: Infinity, maxColumns: Infinity };
    this.#trials = DELIMITERS.filter((delimiter) => delimiter !== dialect.quote).map(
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
      const piece = text.slice(start, Math.min(lineEnd, start + this.#room));
      start += piece.length;
      this.#held.add(piece);
      for (const { scanner } of this.#trials) scanner.feed(piece);
      this.#readRows();
      if (this.delimiter !== undefined || (!this.#anySplit && this.#allIdle))
        read(this.#held.take());
      else if (this.#room <= 0) this.end(read);
    }
    if (start < text.length) read(text.slice(start));
  }

  /** Decides by the text so far, and gives `read` what was held back. */
  end(read: (text: string) => void): void {
    for (const { scanner } of this.#trials) scanner.finish();
    this.#readRows();
    this.delimiter ??= this.#byShape() ?? this.#byTable();
    read(this.#held.take());
  }

  /** How much more text may be held. A first record past `maxLength` is not waited for. */
  get #room(): number {
    const limit = this.#anySplit ? SAMPLE_LENGTH : Math.min(SAMPLE_LENGTH, this.#maxLength + 1);
    return limit - this.#held.length;
  }

  get #allIdle(): boolean {
    return this.#trials.every(({ scanner }) => scanner.isIdle);
  }

  #readRows(): void {
    let header: { width: number; delimiter: string } | undefined;
    for (const { delimiter, scanner, rows } of this.#trials) {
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
      this.#trials[0]!.scanner.declaredDelimiter ??
      (header?.width === 1 ? undefined : header?.delimiter);
    if (this.delimiter !== undefined) return;
    this.#dropNeutralRow();
    const sampled = this.#plainRows + Math.max(...this.#trials.map(({ rows }) => rows.length));
    if (sampled > (this.#isHeader && !this.#isOneColumn ? MAX_TITLE_ROWS : SAMPLE_ROWS)) {
      this.delimiter = this.#byShape();
      this.#seeksTable = true;
      if (sampled > MAX_TITLE_ROWS + SAMPLE_ROWS) this.delimiter ??= this.#byTable();
    } else if (!this.#isHeader && this.#plainRows === 0) {
      this.delimiter = byFirstRow(this.#trials);
    }
  }

  /** Forgets a first row that shows nothing: no candidate splits it, or it is empty to one. */
  #dropNeutralRow(): void {
    const trials = this.#trials;
    if (!this.#allIdle || trials.some(({ rows }) => rows.length > 1)) return;
    if (trials.every(({ rows }) => rows[0]?.fields.length === 1)) {
      this.#plainRows++;
      this.#lastPlainLine = trials[0]!.rows[0]!.lastLine;
    } else if (trials.every(({ rows }) => rows.length === 1)) return;
    for (const { rows } of trials) rows.length = 0;
  }

  /** A single column gets the first candidate, so that an unquoted comma in it is an error. */
  #byTable(): string {
    return byTable(this.#trials, this.#lastPlainLine) ?? this.#trials[0]!.delimiter;
  }

  #byShape(): string | undefined {
    if (this.#isOneColumn) return this.#trials[0]!.delimiter;
    if (this.#seeksTable) return undefined;
    if (this.#plainRows > 0) return byShape(this.#trials, "plain");
    return byShape(this.#trials, this.#isHeader ? "anyRow" : "header");
  }
}
