import { check } from "../../checks/check.ts";
import { HeadraceError } from "../../errors.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import { BadRecords } from "../errors/bad-records.ts";
import { toColumns } from "./columns.ts";
import { DelimiterDetector } from "./detect/delimiter-detector.ts";
import { type ParseCsvOptions, toDialect } from "./options.ts";
import { quoteError, tooManyFieldsError } from "./rows/errors.ts";
import { hasColumns } from "./rows/find-columns.ts";
import { HeaderSearch, mapperForNames } from "./rows/header.ts";
import type { RowMapper } from "./rows/row-mapper.ts";
import { RowSampler } from "./rows/row-sampler.ts";
import { checkHeader, type Dialect } from "./scan/dialect.ts";
import type { Trim } from "./scan/field-splitter.ts";
import type { CsvRecord } from "./scan/record.ts";
import { Scanner } from "./scan/scanner.ts";

/**
 * The synchronous parser behind `parseCsv`. Text passes through these steps:
 *
 *     DelimiterDetector -> Scanner -> HeaderSearch -> RowSampler -> RowMapper
 *
 * The detector, the search and the sampler work on the start of the file only. Each is dropped when it
 * has decided, which leaves the scanner and the mapper for all other rows.
 */
export class CsvParser implements TextMachine<unknown> {
  readonly #dialect: Dialect;
  readonly #scanner: Scanner;
  readonly #badRecords: BadRecords;
  readonly #skipEmpty: boolean;
  #detector: DelimiterDetector | undefined;
  #search: HeaderSearch | undefined;
  /** Set once the names are known. With `header: false` there is none, and rows are arrays. */
  #mapper: RowMapper | undefined;
  #sampler: RowSampler | undefined;
  /** Whether the header, or else the first row, has yet to show if spaces around delimiters are trimmed. */
  #detectsTrim: boolean;
  /** The line of the invalid byte that stopped the input, if one did. */
  line: number | undefined;

  constructor(options: ParseCsvOptions) {
    const { delimiter, trim, skipEmpty = true } = options;
    const header = checkHeader(options.header === undefined ? true : options.header);
    const columns = options.columns === undefined ? undefined : toColumns(options.columns);
    if (columns && !header) {
      throw new TypeError(
        "columns needs names to go by. For a file without a header, pass them as header.",
      );
    }
    this.#dialect = toDialect(options);
    this.#scanner = new Scanner(this.#dialect, delimiter ?? ",");
    this.#badRecords = new BadRecords(options.onError);
    this.#skipEmpty = check.boolean("skipEmpty", skipEmpty);
    this.#detectsTrim = trim === undefined && (header === true || delimiter === undefined);
    if (trim !== undefined && check.boolean("trim", trim)) this.#scanner.setTrim("both");
    if (header === true) this.#search = new HeaderSearch(columns);
    else if (header) this.#useMapper(mapperForNames(header, columns));
    if (delimiter !== undefined) return;
    const isHeader = header === true && columns ? hasColumns.bind(null, columns) : undefined;
    this.#detector = new DelimiterDetector(this.#dialect, isHeader);
  }

  push(text: string, out: unknown[]): void {
    if (this.#detector) this.#detector.push(text, (ready) => this.#read(ready, out));
    else this.#read(text, out);
  }

  end(out: unknown[]): void {
    this.#detector?.end((text) => this.#read(text, out));
    try {
      this.#scanner.finish();
      this.#readRecords(out);
    } finally {
      this.flush(out);
    }
    this.#search?.end();
  }

  interrupt(out: unknown[]): void {
    this.#detector?.end((text) => this.#read(text, out));
    this.flush(out);
    this.line = this.#scanner.abandon();
  }

  flush(out: unknown[]): void {
    this.#sampler?.flush((record) => this.#emit(record, out));
  }

  pending(): Promise<void> | undefined {
    return this.#badRecords.pending();
  }

  #read(text: string, out: unknown[]): void {
    if (this.#detector?.delimiter !== undefined) {
      this.#scanner.delimiter = this.#detector.delimiter;
      this.#detector = undefined;
    }
    try {
      this.#scanner.feed(text);
      this.#readRecords(out);
    } catch (error) {
      // Buffered rows are delivered before the error of a record that passes a limit.
      this.flush(out);
      throw error;
    }
  }

  #readRecords(out: unknown[]): void {
    const scanner = this.#scanner;
    while (scanner.next()) {
      const { flaw } = scanner;
      if (flaw?.kind === "tooWide") throw tooManyFieldsError(scanner, this.#dialect.maxColumns);
      if ((this.#skipEmpty || (this.#search && !this.#mapper)) && scanner.isEmpty) continue;
      // The search lasts one record beyond the header, which may yet turn out to be a title.
      if (
        this.#search &&
        this.#mapper &&
        !this.#search.isBetterHeader(scanner, this.#mapper.names)
      ) {
        this.#search = undefined;
        this.#detectsTrim = false;
      }
      if (this.#search) {
        const mapper = this.#search.offer(scanner);
        if (!mapper) continue;
        this.#useMapper(mapper);
        if (this.#detectsTrim) this.#detectTrim();
      } else {
        if (this.#detectsTrim && !flaw) {
          this.#detectTrim();
          this.#detectsTrim = false;
        }
        if (this.#sampler) this.#sample(this.#sampler, out);
        else this.#emit(scanner, out);
      }
    }
  }

  #sample(sampler: RowSampler, out: unknown[]): void {
    sampler.push(this.#scanner, (record) => this.#emit(record, out));
    if (sampler.isDone) this.#sampler = undefined;
  }

  #emit(record: CsvRecord, out: unknown[]): void {
    const { flaw } = record;
    const row = flaw
      ? quoteError(record, flaw, this.#mapper?.names ?? [])
      : (this.#mapper?.toRow(record) ?? record.fields.slice());
    if (row instanceof HeadraceError) this.#badRecords.report(row);
    else out.push(row);
  }

  #useMapper(mapper: RowMapper): void {
    this.#mapper = mapper;
    this.#sampler = new RowSampler(mapper, this.#dialect, this.#scanner.lastLine);
  }

  #detectTrim(): void {
    this.#scanner.setTrim(trimShownBy(this.#scanner, this.#dialect.quote));
  }
}

/** A row such as `id, name` or `id | name` shows that the spaces are only padding, and no part of the values. */
function trimShownBy({ raw, delimiter }: CsvRecord, quote: string): Trim {
  const outsideQuotes =
    quote === "" ? [raw] : raw.split(quote).filter((_, index) => index % 2 === 0);
  const fields = outsideQuotes.join("x").split(delimiter);
  if (fields.at(-1) === "") fields.pop();
  if (fields.length < 2 || !fields.slice(1).every((field) => field.startsWith(" "))) return "none";
  return fields.slice(0, -1).every((field) => field.endsWith(" ")) ? "both" : "start";
}
