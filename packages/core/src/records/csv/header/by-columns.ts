import type { HeadraceError } from "../../../errors.ts";
import { missingColumnsError, repeatedNameError } from "../errors/header-errors.ts";
import { quoteError } from "../errors/row-errors.ts";
import { type Column, findColumns, hasColumns } from "../rows/find-columns.ts";
import { RowMapper } from "../rows/row-mapper.ts";
import { type Dialect, isBlank, MAX_TITLE_ROWS, SAMPLE_ROWS } from "../scan/dialect.ts";
import { type CsvRecord, copyRecord, rowsThrough } from "../scan/record.ts";
import type { FoundHeader, HeaderSearch } from "./header-search.ts";

/** Finds the header with the `columns` option: it is the first row that has all those names. */
export class SearchByColumns implements HeaderSearch {
  readonly #columns: Column[];
  readonly #dialect: Dialect;
  #titleRows = 0;
  /** The error for the row that lacked the fewest columns, to throw if no row has them all. */
  #closest: { lacking: number; error: HeadraceError } | undefined;
  /** A header that waits for the next row, which may yet show it to be a title. */
  #found: FoundHeader | undefined;

  constructor(columns: Column[], dialect: Dialect) {
    this.#columns = columns;
    this.#dialect = dialect;
  }

  push(record: CsvRecord): FoundHeader | undefined {
    const found = this.#found;
    if (found && !this.#isBetterHeader(record, found.mapper.names)) {
      const count = found.rows.push(copyRecord(record));
      return record.isEmpty && count < SAMPLE_ROWS ? undefined : found;
    }
    if (!record.isEmpty) this.#found = this.#asHeader(record);
    return undefined;
  }

  flush(isEnd: boolean): FoundHeader | undefined {
    if (isEnd && !this.#found && this.#closest) throw this.#closest.error;
    return this.#found;
  }

  /**
   * Tries a record as the header. One that lacks a column is counted as a title and gives
   * `undefined`. It throws after too many titles, and for a header that is malformed or ambiguous.
   */
  #asHeader(record: CsvRecord): FoundHeader | undefined {
    const names = record.fields.map((name) => name.trim());
    const columns = this.#columns;
    const positions = findColumns(columns, names);
    const lacking = columns.filter((_, at) => !positions[at]!.length).map(({ name }) => name);
    if (lacking.length > 0 && record.flaw?.kind !== "unclosedQuote") {
      if (lacking.length < (this.#closest?.lacking ?? Infinity))
        this.#closest = { lacking: lacking.length, error: missingColumnsError(record, lacking) };
      if (++this.#titleRows > MAX_TITLE_ROWS) throw this.#closest!.error;
      return undefined;
    }
    if (record.flaw) throw quoteError(record, record.flaw, this.#dialect);
    const twice = positions.find((found) => found.length > 1);
    if (twice) throw repeatedNameError(record, twice);
    const located = columns.map((column, at) => ({ ...column, index: positions[at]![0]! }));
    const mapper = new RowMapper(names, this.#dialect, located, rowsThrough(record));
    return { mapper, record: copyRecord(record), rows: [] };
  }

  /**
   * Whether the row under a supposed header is the real one, as `name,email` is under the title
   * `Email`.
   */
  #isBetterHeader({ fields }: CsvRecord, supposed: readonly string[]): boolean {
    const count = (names: readonly string[]) => names.filter((name) => !isBlank(name)).length;
    return count(fields) > count(supposed) && hasColumns(this.#columns, fields);
  }
}

/** The mapper for a file without a header, whose names the `header` option gives. */
export function mapperForNames(names: string[], dialect: Dialect, columns?: Column[]): RowMapper {
  const positions = findColumns(columns ?? [], names);
  const located = columns?.map((column, at) => {
    if (positions[at]!.length === 1) return { ...column, index: positions[at]![0]! };
    throw new RangeError(`columns.${column.name} must fit exactly one of the names in header.`);
  });
  return new RowMapper(names, dialect, located);
}
