import { checkBoolean } from "../../check.ts";
import { HeadraceError } from "../../errors.ts";
import type { TextMachine } from "../../text/text-stage.ts";
import { BadRecords } from "../bad-records.ts";
import { locate, toColumns } from "./columns.ts";
import { DelimiterFinder } from "./delimiter-finder.ts";
import { type Dialect, toDialect } from "./dialect.ts";
import type { Trim } from "./field-cutter.ts";
import { checkHeader, givenLayout, HeaderSearch } from "./header.ts";
import type { Layout } from "./layout.ts";
import type { ParseCsvOptions } from "./options.ts";
import { misquoted, tooWide } from "./problems.ts";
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
    this.#skipEmpty = checkBoolean("skipEmpty", skipEmpty);
    this.#findsSpacing = trim === undefined && (header === true || delimiter === undefined);
    if (trim !== undefined && checkBoolean("trim", trim)) this.#scanner.setTrim("both");
    if (header === true) this.#search = new HeaderSearch(columns);
    else if (header) this.#layout = givenLayout(header, columns);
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
    this.#scanner.finish();
    this.#takeRecords(out);
    this.#search?.giveUp();
  }

  interrupt(out: unknown[]): void {
    this.#finder?.end((held) => this.#read(held, out));
    this.#stoppedIn = this.#scanner.abandon();
  }

  pending(): Promise<void> | undefined {
    return this.#bad.pending();
  }

  #read(text: string, out: unknown[]): void {
    if (this.#finder?.delimiter !== undefined) {
      this.#scanner.delimiter = this.#finder.delimiter;
      this.#finder = undefined;
    }
    this.#scanner.feed(text);
    this.#takeRecords(out);
  }

  #takeRecords(out: unknown[]): void {
    const scanner = this.#scanner;
    while (scanner.next()) {
      const { flaw } = scanner;
      if (flaw?.kind === "tooWide") throw tooWide(scanner, this.#dialect.maxColumns);
      if ((this.#skipEmpty || this.#search) && scanner.isEmpty) continue;
      if (this.#search) {
        this.#layout = this.#search.offer(scanner);
        if (!this.#layout) continue;
        this.#search = undefined;
        if (this.#findsSpacing) this.#adoptSpacing();
      } else if (flaw) {
        this.#bad.report(misquoted(scanner, flaw, this.#layout?.names ?? []));
      } else {
        if (this.#findsSpacing) this.#adoptSpacing();
        const row = this.#layout ? this.#layout.toRow(scanner) : scanner.fields.slice();
        if (row instanceof HeadraceError) this.#bad.report(row);
        else out.push(row);
      }
    }
  }

  #adoptSpacing(): void {
    this.#findsSpacing = false;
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
