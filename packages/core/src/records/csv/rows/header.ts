import type { HeadraceError } from "../../../errors.ts";
import { isBlank, MAX_TITLE_ROWS } from "../scan/dialect.ts";
import { type CsvRecord, rowsThrough } from "../scan/record.ts";
import { missingColumnsError, quoteError, repeatedNameError } from "./errors.ts";
import { type Column, findColumns, hasColumns } from "./find-columns.ts";
import { RowMapper } from "./row-mapper.ts";

/** Finds a file's header: its first row, or with the `columns` option the first row that has all those names. */
export class HeaderSearch {
  readonly #columns: Column[] | undefined;
  #titleRows = 0;
  /** The error for the row that lacked the fewest columns, to throw if no row has them all. */
  #closest: { lacking: number; error: HeadraceError } | undefined;

  constructor(columns: Column[] | undefined) {
    this.#columns = columns;
  }

  /** Returns the mapper for the rows below `record` if that is the header, or `undefined` if it is a title. */
  offer(record: CsvRecord): RowMapper | undefined {
    const names = record.fields.map((name) => name.trim());
    const columns = this.#columns;
    const positions = findColumns(columns ?? names.map((name) => ({ name })), names);
    const lacking = columns?.filter((_, at) => !positions[at]!.length).map(({ name }) => name);
    if (lacking?.length && record.flaw?.kind !== "unclosedQuote") {
      if (lacking.length < (this.#closest?.lacking ?? Infinity))
        this.#closest = { lacking: lacking.length, error: missingColumnsError(record, lacking) };
      if (++this.#titleRows > MAX_TITLE_ROWS) this.end();
      return undefined;
    }
    if (record.flaw) throw quoteError(record, record.flaw, []);
    const twice = positions.find((found) => found.length > 1 && (columns || names[found[0]!]));
    if (twice) throw repeatedNameError(record, names[twice[0]!]!, twice);
    this.#closest = undefined;
    const located = columns?.map((column, at) => ({ ...column, index: positions[at]![0]! }));
    return new RowMapper(names, located, rowsThrough(record));
  }

  /** Whether the row under a supposed header is the real one, as `name,email` is under the title `Email`. */
  isBetterHeader({ fields }: CsvRecord, supposed: readonly string[]): boolean {
    const count = (names: readonly string[]) => names.filter((name) => !isBlank(name)).length;
    return !!this.#columns && count(fields) > count(supposed) && hasColumns(this.#columns, fields);
  }

  /** Throws if there were rows, but none of them was the header. */
  end(): void {
    if (this.#closest) throw this.#closest.error;
  }
}

/** The mapper for a file without a header, whose names the `header` option gives. */
export function mapperForNames(names: readonly string[], columns: Column[] | undefined): RowMapper {
  const positions = findColumns(columns ?? [], names);
  const located = columns?.map((column, at) => {
    if (positions[at]!.length === 1) return { ...column, index: positions[at]![0]! };
    throw new RangeError(`columns.${column.name} must fit exactly one of the names in header.`);
  });
  return new RowMapper(names, located);
}
