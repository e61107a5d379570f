import { check } from "../../checks/check.ts";
import { HeadraceError } from "../../errors.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import { BadRecords } from "../errors/bad-records.ts";
import { locate, toColumns } from "./columns.ts";
import { DelimiterFinder } from "./delimiter-finder.ts";
import { type Dialect, toDialect } from "./dialect.ts";
import type { Trim } from "./field-cutter.ts";
import { checkHeader, givenLayout, HeaderSearch } from "./header.ts";
import type { Layout } from "./layout.ts";
import { Lookahead } from "./lookahead.ts";
import type { ParseCsvOptions } from "./options.ts";
import { misquoted, tooWide } from "./problems.ts";
import type { CsvRecord } from "./record.ts";
import { Scanner } from "./scanner.ts";

/** Reads CSV text into rows: finds the delimiter, then the header, and then turns each record into a row. */
export class CsvParser implements TextMachine<unknown> {
  readonly #dialect: Dialect;
  readonly #scanner: Scanner;
  readonly #bad: BadRecords;
  readonly #skipEmpty: boolean;
  #finder: DelimiterFinder | undefined;
  #search: HeaderSearch | undefined;
  /** Rows are arrays where there is neither this nor a search for it. */
  #layout: Layout | undefined;
  /** There while the opening records under the header may need to be held back. */
  #lookahead: Lookahead | undefined;
  /** Whether the header, or else the first row, is still to show if spaces stand around the delimiters. */
  #findsSpacing: boolean;
  #stoppedIn: number | undefined;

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
    this.#bad = new BadRecords(options.onError);
    this.#skipEmpty = check.boolean("skipEmpty", skipEmpty);
    this.#findsSpacing = trim === undefined && (header === true || delimiter === undefined);
    if (trim !== undefined && check.boolean("trim", trim)) this.#scanner.setTrim("both");
    if (header === true) this.#search = new HeaderSearch(columns);
    else if (header) this.#adoptLayout(givenLayout(header, columns));
    if (delimiter !== undefined) return;
    const isHeader = (fields: readonly string[]) =>
      locate(columns ?? [], fields).every((found) => found.length > 0);
    this.#finder = new DelimiterFinder(
      this.#dialect,
      header === true && columns ? isHeader : undefined,
    );
  }

  get line(): number | undefined {
    return this.#stoppedIn;
  }

  push(text: string, out: unknown[]): void {
    if (this.#finder) this.#finder.push(text, (ready) => this.#read(ready, out));
    else this.#read(text, out);
  }

  end(out: unknown[]): void {
    this.#finder?.end((held) => this.#read(held, out));
    try {
      this.#scanner.finish();
      this.#takeRecords(out);
    } finally {
      this.flush(out);
    }
    this.#search?.giveUp();
  }

  interrupt(out: unknown[]): void {
    this.#finder?.end((held) => this.#read(held, out));
    this.flush(out);
    this.#stoppedIn = this.#scanner.abandon();
  }

  flush(out: unknown[]): void {
    this.#lookahead?.flush((record) => this.#take(record, out));
  }

  pending(): Promise<void> | undefined {
    return this.#bad.pending();
  }

  #read(text: string, out: unknown[]): void {
    if (this.#finder?.delimiter !== undefined) {
      this.#scanner.delimiter = this.#finder.delimiter;
      this.#finder = undefined;
    }
    try {
      this.#scanner.feed(text);
      this.#takeRecords(out);
    } catch (error) {
      // The rows that are held come before a record that passes a limit.
      this.flush(out);
      throw error;
    }
  }

  #takeRecords(out: unknown[]): void {
    const scanner = this.#scanner;
    while (scanner.next()) {
      const { flaw } = scanner;
      if (flaw?.kind === "tooWide") throw tooWide(scanner, this.#dialect.maxColumns);
      if ((this.#skipEmpty || (this.#search && !this.#layout)) && scanner.isEmpty) continue;
      if (this.#search && this.#layout && !this.#search.outranks(scanner, this.#layout)) {
        this.#search = undefined;
        this.#findsSpacing = false;
      }
      if (this.#search) {
        const layout = this.#search.offer(scanner);
        if (!layout) continue;
        this.#adoptLayout(layout);
        if (this.#findsSpacing) this.#adoptSpacing();
      } else {
        if (this.#findsSpacing && !flaw) {
          this.#adoptSpacing();
          this.#findsSpacing = false;
        }
        if (this.#lookahead) this.#offer(this.#lookahead, out);
        else this.#take(scanner, out);
      }
    }
  }

  #offer(lookahead: Lookahead, out: unknown[]): void {
    lookahead.offer(this.#scanner, (record) => this.#take(record, out));
    if (lookahead.isOver) this.#lookahead = undefined;
  }

  #take(record: CsvRecord, out: unknown[]): void {
    const { flaw } = record;
    if (flaw) {
      this.#bad.report(misquoted(record, flaw, this.#layout?.names ?? []));
      return;
    }
    const row = this.#layout ? this.#layout.toRow(record) : record.fields.slice();
    if (row instanceof HeadraceError) this.#bad.report(row);
    else out.push(row);
  }

  #adoptLayout(layout: Layout): void {
    this.#layout = layout;
    this.#lookahead = new Lookahead(layout, this.#dialect, this.#scanner.lastLine);
  }

  #adoptSpacing(): void {
    this.#scanner.setTrim(
      spacingOf(this.#scanner.raw, this.#scanner.delimiter, this.#dialect.quote),
    );
  }
}

/** A row such as `id, name` or `id | name` shows that the spaces are layout, and no part of the values. */
function spacingOf(raw: string, delimiter: string, quote: string): Trim {
  const outsideQuotes =
    quote === "" ? [raw] : raw.split(quote).filter((_, index) => index % 2 === 0);
  const fields = outsideQuotes.join("x").split(delimiter);
  if (fields.at(-1) === "") fields.pop();
  if (fields.length < 2 || !fields.slice(1).every((field) => field.startsWith(" "))) return "none";
  return fields.slice(0, -1).every((field) => field.endsWith(" ")) ? "both" : "start";
}
