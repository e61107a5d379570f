import { check } from "../../checks/check.ts";
import { HeadraceError } from "../../errors.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import { BadRecords } from "../errors/bad-records.ts";
import { preformatOffer, type TemplateOf } from "../format/preformat.ts";
import { toColumns } from "./columns.ts";
import { DelimiterDetector } from "./detect/delimiter-detector.ts";
import { detectTrim } from "./detect/trim.ts";
import { quoteError, tooManyFieldsError } from "./errors/row-errors.ts";
import { mapperForNames, SearchByColumns } from "./header/by-columns.ts";
import { SearchByRows } from "./header/by-rows.ts";
import type { FoundHeader, HeaderSearch } from "./header/header-search.ts";
import { type ParseCsvOptions, toDialect } from "./options.ts";
import { hasColumns } from "./rows/find-columns.ts";
import type { RowBuilder } from "./rows/row-builder.ts";
import type { RowMapper } from "./rows/row-mapper.ts";
import { RowSampler } from "./rows/row-sampler.ts";
import { checkHeader, type Dialect } from "./scan/dialect.ts";
import type { Trim } from "./scan/field-splitter.ts";
import { type CsvRecord, splitAgain, valuesOf } from "./scan/record.ts";
import { Scanner } from "./scan/scanner.ts";
import { JsonTranscoder } from "./transcode/json-transcoder.ts";

/** DOS programs end a file with this character. */
const CTRL_Z = "\x1a";

/**
 * The synchronous parser behind `parseCsv`. Text passes through these steps:
 *
 *     DelimiterDetector -> Scanner -> HeaderSearch -> RowSampler -> RowMapper
 *
 * The detector, the search and the sampler work on the start of the file only. Each is dropped when
 * it has decided, which leaves the scanner and the mapper for all other rows.
 */
export class CsvParser implements TextMachine<unknown> {
  /** The line of the invalid byte that stopped the input, if one did. */
  line: number | undefined;

  readonly #dialect: Dialect;
  readonly #scanner: Scanner;
  readonly #badRecords: BadRecords;
  /**
   * With `"unlessNulls"`, a row of bare delimiters that has a field for every column is a row of
   * nulls.
   */
  readonly #skipEmpty: boolean | "unlessNulls";
  #detector: DelimiterDetector | undefined;
  #search: HeaderSearch | undefined;
  /** Set once the names are known. With `header: false` there is none, and rows are arrays. */
  #mapper: RowMapper | undefined;
  #sampler: RowSampler | undefined;
  /**
   * Whether the header, or else the first row, has yet to show if spaces around delimiters are
   * trimmed.
   */
  #detectsTrim: boolean;
  /** Unset once it has been called. */
  #onHeader: ParseCsvOptions["onHeader"];
  #headerLine: number | undefined;
  /** With `header: false`, the number of fields in the first row. */
  #arrayWidth = 0;
  /** Whether the text so far ended in a Ctrl-Z, which is data only if more follows. */
  #endsInCtrlZ = false;
  /** Set if the consumer is a formatter that takes rows preformatted. */
  #templateOf: TemplateOf | undefined;
  /** The transcoder for the keys of `builder`, if there can be one. */
  #transcoding: { builder: RowBuilder; transcoder: JsonTranscoder | undefined } | undefined;

  constructor(options: ParseCsvOptions) {
    const { delimiter, trim, skipEmpty, onHeader, decimal } = options;
    const header = checkHeader(options.header === undefined ? true : options.header);
    if (decimal !== undefined) check.choice("decimal", decimal, [".", ","]);
    const columns = options.columns === undefined ? undefined : toColumns(options.columns, decimal);
    if (columns && !header) {
      throw new TypeError(
        "columns needs names to go by. For a file without a header, pass them as header.",
      );
    }
    const dialect = toDialect(options);
    this.#dialect = dialect;
    this.#scanner = new Scanner(dialect, delimiter ?? ",");
    this.#badRecords = new BadRecords(options.onError);
    if (onHeader !== undefined) check.function("onHeader", onHeader);
    this.#onHeader = onHeader;
    if (skipEmpty !== undefined) check.boolean("skipEmpty", skipEmpty);
    this.#skipEmpty = skipEmpty ?? (dialect.nullValue === "" ? "unlessNulls" : true);
    this.#detectsTrim = trim === undefined && (header === true || delimiter === undefined);
    if (trim !== undefined && check.boolean("trim", trim)) this.#scanner.setTrim("both");
    if (header === true)
      this.#search = columns ? new SearchByColumns(columns, dialect) : new SearchByRows(dialect);
    else if (header) this.#useMapper(mapperForNames(header, dialect, columns), 0);
    if (delimiter !== undefined) return;
    // The detector gets `false` if the file has no header, a test for the header if `columns` names
    // it, and otherwise `true`.
    const isHeader = columns && hasColumns.bind(null, columns);
    this.#detector = new DelimiterDetector(dialect, header === true && (isHeader ?? true));
  }

  attach(feed: object): void {
    preformatOffer.make(feed, (templateOf) => {
      this.#templateOf = templateOf;
    });
  }

  push(piece: string, out: unknown[]): void {
    let text = this.#endsInCtrlZ ? CTRL_Z + piece : piece;
    this.#endsInCtrlZ = text.endsWith(CTRL_Z);
    if (this.#endsInCtrlZ) text = text.slice(0, -1);
    if (this.#detector) this.#detector.push(text, (ready) => this.#read(ready, out));
    else this.#read(text, out);
  }

  end(out: unknown[]): void {
    this.#detector?.end((text) => this.#read(text, out));
    this.#scanner.finish();
    this.#readRecords(out);
    this.flush(out, true);
    if (this.#mapper) this.#announceHeader();
  }

  interrupt(out: unknown[]): void {
    this.#detector?.end((text) => this.#read(text, out));
    this.flush(out);
    this.line = this.#scanner.abandon();
  }

  /**
   * Outputs the rows that the search and the sampler hold. `isEnd` says that the file is complete.
   */
  flush(out: unknown[], isEnd = false): void {
    this.#searchHeader((search) => search.flush(isEnd), out);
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
    this.#readRecords(out, text);
  }

  #readRecords(out: unknown[], text?: string): void {
    const scanner = this.#scanner;
    try {
      if (text !== undefined) scanner.feed(text);
      while (scanner.next()) {
        // Nearly every record takes this short way, which is kept small enough for engines to
        // inline.
        const isPlain = !this.#sampler && !this.#onHeader && !scanner.flaw && !scanner.isEmpty;
        const row = isPlain && this.#mapper?.toPlainRow(scanner.fields);
        if (row) out.push(row);
        else this.#readRecord(out);
        if (this.#templateOf) this.#transcode(this.#templateOf, out);
      }
    } catch (error) {
      // Buffered rows are delivered before the error of a record that passes a limit.
      this.flush(out);
      throw error;
    }
  }

  /** Formats the usual rows that come next, for a consumer that has asked for that. */
  #transcode(templateOf: TemplateOf, out: unknown[]): void {
    const builder = this.#mapper?.plainBuilder;
    if (!builder || this.#sampler || this.#onHeader) return;
    if (this.#transcoding?.builder !== builder) {
      this.#transcoding = { builder, transcoder: this.#transcoderFor(builder, templateOf) };
    }
    const { transcoder } = this.#transcoding;
    if (transcoder) this.#scanner.skipWith(transcoder, out);
  }

  #transcoderFor({ orderedKeys }: RowBuilder, templateOf: TemplateOf): JsonTranscoder | undefined {
    const { delimiter, isUsualDialect } = this.#scanner;
    const { maxColumns, maxLength } = this.#dialect;
    if (!isUsualDialect || !orderedKeys || orderedKeys.length > maxColumns) return undefined;
    const template = templateOf(orderedKeys);
    return template && new JsonTranscoder(template, delimiter, maxLength);
  }

  #readRecord(out: unknown[]): void {
    const scanner = this.#scanner;
    if (scanner.flaw?.kind === "tooWide")
      throw tooManyFieldsError(scanner, this.#dialect.maxColumns);
    if (this.#search) this.#offerAsHeader(out);
    else this.#readRow(scanner, out);
  }

  #offerAsHeader(out: unknown[]): void {
    this.#searchHeader((search) => search.push(this.#scanner), out);
  }

  /**
   * Runs a step of the search, if it is still on. Once it has the header, reads the rows that it
   * buffered.
   */
  #searchHeader(step: (search: HeaderSearch) => FoundHeader | undefined, out: unknown[]): void {
    const search = this.#search;
    // A search that throws is over too.
    this.#search = undefined;
    const found = search && step(search);
    if (!found) {
      this.#search = search;
      return;
    }
    const { mapper, record, rows } = found;
    this.#headerLine = record?.line;
    this.#useMapper(mapper, record?.lastLine ?? 0);
    const trim = this.#detectsTrim ? this.#detectTrim(record ?? rows[0]!) : "none";
    for (const row of rows)
      this.#readRow(trim === "none" ? row : splitAgain(row, this.#dialect, trim), out);
  }

  #readRow(record: CsvRecord, out: unknown[]): void {
    if (record.isEmpty) this.#mapper?.noteEmpty(record);
    if (this.#skipEmpty && record.isEmpty) {
      const width = this.#mapper?.width ?? this.#arrayWidth;
      if (this.#skipEmpty === true || record.fields.length < width) return;
    }
    if (this.#detectsTrim && !record.flaw)
      this.#readRow(splitAgain(record, this.#dialect, this.#detectTrim(record)), out);
    else if (this.#sampler) this.#sample(this.#sampler, record, out);
    else this.#emit(record, out);
  }

  #sample(sampler: RowSampler, record: CsvRecord, out: unknown[]): void {
    sampler.push(record, (ready) => this.#emit(ready, out));
    if (sampler.isDone) this.#sampler = undefined;
  }

  #emit(record: CsvRecord, out: unknown[]): void {
    const { flaw } = record;
    const mapper = this.#mapper;
    let row: unknown;
    if (flaw) row = quoteError(record, flaw, this.#dialect, mapper);
    else row = mapper ? mapper.toRow(record) : this.#toArray(record);
    if (row instanceof HeadraceError) {
      this.#badRecords.report(row);
      return;
    }
    if (this.#onHeader) this.#announceHeader();
    out.push(row);
  }

  #toArray(record: CsvRecord): unknown[] {
    const { padRows, nullValue } = this.#dialect;
    this.#arrayWidth ||= record.fields.length;
    if (!padRows && nullValue === undefined) return record.fields.slice();
    return valuesOf(record, padRows ? this.#arrayWidth : 0, nullValue);
  }

  #announceHeader(): void {
    const onHeader = this.#onHeader;
    if (!onHeader) return;
    this.#onHeader = undefined;
    const { delimiter } = this.#scanner;
    const names = this.#mapper?.keptNames ?? [];
    this.#badRecords.waitFor(onHeader({ names, line: this.#headerLine, delimiter }));
  }

  #useMapper(mapper: RowMapper, lineAbove: number): void {
    this.#mapper = mapper;
    this.#sampler = new RowSampler(mapper, this.#dialect, lineAbove);
  }

  /** Chooses the trimming from this record, and applies it to the scanner's later records. */
  #detectTrim(record: CsvRecord): Trim {
    const trim = detectTrim(record, this.#dialect.quote);
    this.#detectsTrim = false;
    this.#scanner.setTrim(trim);
    return trim;
  }
}
