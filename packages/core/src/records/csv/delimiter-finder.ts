import { HeadraceError } from "../../errors.ts";
import { TextBuffer } from "../../text/text-buffer.ts";
import { DELIMITERS, type Dialect } from "./dialect.ts";
import { MAX_TITLE_ROWS } from "./header.ts";
import { Scanner } from "./scanner.ts";

const SAMPLE_ROWS = 20;
const SAMPLE_LENGTH = 1024 * 1024;

/** The opening of the input as one delimiter reads it. A row with misplaced quotes has a width of 0. */
type Trial = { scanner: Scanner; rows: { width: number; raw: string; line: number }[] };

/**
 * Finds the delimiter by reading the opening of the input with each candidate, a line at a time, so that chunk borders
 * play no part. Usually the first row settles it. Until then it holds text back, except for lines that read the same
 * whatever the delimiter is.
 */
export class DelimiterFinder {
  /** Set once it is known. */
  delimiter: string | undefined;

  readonly #trials: Trial[];
  readonly #isHeader: ((fields: string[]) => boolean) | undefined;
  readonly #sampleRows: number;
  readonly #held = new TextBuffer();
  /** The number of rows without any candidate at the start: titles, or the rows of a single column. */
  #plainRows = 0;

  /** `isHeader` recognises the header row, where the caller has named columns. */
  constructor(dialect: Dialect, isHeader?: (fields: string[]) => boolean) {
    // The sample has a limit of its own, and the real reading reports records that are too long, in their turn.
    const unlimited = { ...dialect, maxLength: Number.POSITIVE_INFINITY };
    const candidates = DELIMITERS.filter((delimiter) => delimiter !== dialect.quote);
    this.#trials = candidates.map((delimiter) => ({
      scanner: new Scanner(unlimited, delimiter),
      rows: [],
    }));
    this.#isHeader = isHeader;
    this.#sampleRows = isHeader ? MAX_TITLE_ROWS + 1 : SAMPLE_ROWS;
  }

  /** Takes more text, and returns the text that may be read now. */
  push(text: string): string {
    const lineBreak = /[\r\n]/g;
    let released = "";
    let start = 0;
    while (start < text.length && this.delimiter === undefined) {
      lineBreak.lastIndex = start;
      const lineEnd = lineBreak.test(text) ? lineBreak.lastIndex : text.length;
      const piece = text.slice(start, Math.min(lineEnd, start + SAMPLE_LENGTH - this.#held.length));
      start += piece.length;
      this.#held.add(piece);
      for (const { scanner } of this.#trials) scanner.feed(piece);
      this.#readRows();
      if (this.#allAgree()) released += this.#held.take();
      else if (this.#held.length === SAMPLE_LENGTH) released += this.end();
    }
    return this.delimiter === undefined
      ? released
      : released + this.#held.take() + text.slice(start);
  }

  /** Decides by the text so far, and returns what was held back. */
  end(): string {
    for (const { scanner } of this.#trials) scanner.finish();
    if (this.delimiter === undefined) this.#readRows();
    this.delimiter ??= this.#weigh();
    return this.#held.take();
  }

  #readRows(): void {
    const trials = this.#trials;
    let header: { width: number; delimiter: string } | undefined;
    for (const { scanner, rows } of trials) {
      while (scanner.next()) {
        if (scanner.isEmpty) continue;
        const { fields, flaw, raw, line, delimiter } = scanner;
        const width = flaw?.kind === "strayQuote" ? 0 : fields.length;
        rows.push({ width, raw, line });
        if (width > (header?.width ?? 0) && this.#isHeader?.(fields)) header = { width, delimiter };
      }
    }
    this.delimiter = trials[0]!.scanner.declaredDelimiter ?? header?.delimiter;
    if (this.delimiter !== undefined) return;
    this.#dropCommonRow();
    const sampled = this.#plainRows + Math.max(...trials.map(({ rows }) => rows.length));
    this.delimiter = sampled >= this.#sampleRows ? this.#weigh() : this.#byFirstRow();
  }

  /** Forgets a first row that is no evidence: one without any candidate, or one that is empty to some of them. */
  #dropCommonRow(): void {
    const trials = this.#trials;
    if (!this.#inStep() || trials.some(({ rows }) => rows.length > 1)) return;
    if (trials.every(({ rows }) => rows[0] && rows[0].width <= 1)) this.#plainRows++;
    else if (trials.every(({ rows }) => rows[0])) return;
    for (const { rows } of trials) rows.length = 0;
  }

  #inStep(): boolean {
    const { row } = this.#trials[0]!.scanner;
    return this.#trials.every(({ scanner }) => scanner.isIdle && scanner.row === row);
  }

  #allAgree(): boolean {
    return this.#inStep() && this.#trials.every(({ rows }) => rows.length === 0);
  }

  /** The only candidate that splits the first row, unless that row may be a title. */
  #byFirstRow(): string | undefined {
    if (this.#isHeader || this.#plainRows > 0) return undefined;
    const splitting = this.#trials.filter(({ rows }) => rows[0] && rows[0].width > 1);
    return splitting.length === 1 ? splitting[0]!.scanner.delimiter : undefined;
  }

  /** The candidate that gives the most rows of one width. */
  #weigh(): string {
    const scores = this.#trials.map((trial) => this.#score(trial));
    const top = Math.max(...scores);
    if (top === 0) return this.#trials[0]!.scanner.delimiter;
    const best = this.#trials.filter((_, index) => scores[index] === top);
    const tab = best.find(({ scanner }) => scanner.delimiter === "\t");
    const likely = tab ? [tab] : best.filter((trial) => !looksLikeContent(trial));
    const [first, second] = likely.length > 0 ? likely : best.toReversed();
    if (second && likely.length > 0) throw ambiguous(first!, second);
    return first!.scanner.delimiter;
  }

  #score({ rows }: Trial): number {
    const afterTitle = this.#plainRows > 0 || this.#isHeader !== undefined;
    const width = (afterTitle ? rows.at(-1) : rows[0])?.width ?? 0;
    const fitting = width > 1 ? rows.filter((row) => row.width === width).length : 0;
    // After a row without a delimiter, it takes a table to outweigh a single column with some punctuation in it.
    return this.#plainRows > 0 && (fitting < 2 || fitting < rows.length * 0.75) ? 0 : fitting;
  }
}

/** Whether the candidate only ever stands where punctuation does: before a space, or as a comma inside a number. */
function looksLikeContent({ scanner, rows }: Trial): boolean {
  const data = rows.length > 1 ? rows.slice(1) : rows;
  return data.every(({ raw }) => !raw.replace(/\d,(?=\d)|[,;|] /g, "").includes(scanner.delimiter));
}

function ambiguous(first: Trial, second: Trial): HeadraceError {
  const { line, raw } = first.rows[0]!;
  const [one, other] = [first, second].map(({ scanner }) => JSON.stringify(scanner.delimiter));
  return new HeadraceError(
    "ERR_PARSE",
    `The rows from line ${line} on make a table both with ${one} and with ${other} between fields. ` +
      `Pass the right one, as in { delimiter: ${other} }.`,
    { line, raw },
  );
}
