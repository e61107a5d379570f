import { findTable, type Table } from "../detect/find-table.ts";
import { isData } from "../detect/headerless.ts";
import { isComment, isNumberLike, isSentence, type Line, toLines } from "../detect/lines.ts";
import { isUnderTitles, looksLikeTitle, mayStartWithData } from "../detect/titles.ts";
import {
  dataOrHeaderError,
  secondTableError,
  titleOrHeaderError,
} from "../errors/header-errors.ts";
import { quoteError } from "../errors/row-errors.ts";
import { RowMapper } from "../rows/row-mapper.ts";
import {
  type Dialect,
  isBlank,
  MAX_TITLE_ROWS,
  SAMPLE_LENGTH,
  SAMPLE_ROWS,
} from "../scan/dialect.ts";
import { completeNames, numberRepeats } from "../scan/names.ts";
import { type CsvRecord, copyRecord, rowsThrough } from "../scan/record.ts";
import type { FoundHeader, HeaderSearch } from "./header-search.ts";

/** The most records to buffer. Empty records count here, though not as rows of the sample. */
const MAX_RECORDS = 1000;

/**
 * Finds the header without the `columns` option. It is the first record if the second fits under
 * it, which settles most files at once. Otherwise more are buffered, to see whether there is a
 * table under titles. Where the first record could be a title or a header, or a header or data, it
 * throws.
 */
export class SearchByRows implements HeaderSearch {
  readonly #dialect: Dialect;
  readonly #records: CsvRecord[] = [];
  /** The number of characters in `#records`. */
  #length = 0;
  /** The number of `#records` that are not empty. */
  #nonEmptyCount = 0;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  push(record: CsvRecord): FoundHeader | undefined {
    const records = this.#records;
    if (record.isEmpty && records.length === 0) return undefined;
    records.push(copyRecord(record));
    this.#length += record.raw.length + 1;
    if (this.#length >= SAMPLE_LENGTH || records.length >= MAX_RECORDS) return this.flush();
    if (record.isEmpty) return undefined;
    const first = records[0]!;
    if (++this.#nonEmptyCount === 2 && !this.#isInDoubt([record]) && !looksLikeTitle(first, record))
      return this.#found(first);
    if (this.#nonEmptyCount % (SAMPLE_ROWS + 1) > 0) return undefined;
    // Notes can go on for longer than the sample, so it grows until it holds a good part of a
    // table.
    const isSettled = !this.#isInDoubt(records.slice(1)) || this.#hasLongTable();
    return isSettled || this.#nonEmptyCount > MAX_TITLE_ROWS + SAMPLE_ROWS
      ? this.flush()
      : undefined;
  }

  flush(): FoundHeader | undefined {
    const [first, ...rows] = this.#records;
    if (!first) return undefined;
    const isRemark = isComment(first) || (rows[0] && isSentence(first, rows[0]));
    if (!isRemark && !this.#isInDoubt(rows)) return this.#found(first);
    const table = findTable(this.#records, first.line - 1);
    if (table && isUnderTitles(table)) {
      const { record } = table.header;
      const again = table.rows.find((row) => row.record.raw === record.raw);
      if (again) throw secondTableError(again.record, record);
      if (!mayStartWithData(table)) return this.#found(record);
      // A narrower first line gets its error from the first row, with the options for each reading.
      if (first.fields.length >= record.fields.length) throw titleOrHeaderError(first, record);
    }
    if (first.flaw) return this.#found(first);
    const lines = toLines(this.#records, first.line - 1);
    const hasUnnamed = rows.some((row) => hasUnnamedValue(first, row));
    if (hasUnnamed && mayBePaddedTitle(lines, table))
      throw titleOrHeaderError(first, (table?.above.length ? table.header : lines[1]!).record);
    const verdict = hasUnnamed || hasRepeats(first) ? isData(lines) : "no";
    if (verdict === "maybe") throw dataOrHeaderError(first);
    if (verdict === "yes") {
      const mapper = new RowMapper(positionalNames(lines), this.#dialect);
      return { mapper, record: undefined, rows: this.#records };
    }
    const found = this.#found(first);
    // Under a full line of names, a table without any is more likely a header that lacks one.
    if (table?.above.length && (table.header.isNames || lines[0]!.values.length === 1))
      found.mapper.likelyHeader = table.header.record;
    return found;
  }

  /** Whether these records under the first one give a reason to doubt that it is the header. */
  #isInDoubt(rows: readonly CsvRecord[]): boolean {
    const first = this.#records[0]!;
    if (first.flaw || (hasRepeats(first) && first.fields.some(isNumberLike))) return true;
    const width = first.fields.findLastIndex((name) => !isBlank(name)) + 1;
    return rows.some((row) => {
      if (row.isEmpty) return false;
      if (row.fields.length < width) return !this.#dialect.padRows;
      const hasExtra = !row.fields.slice(first.fields.length).every(isBlank);
      return hasExtra || hasUnnamedValue(first, row);
    });
  }

  #hasLongTable(): boolean {
    const table = findTable(this.#records, 0);
    // Notes have two fields, as `Account;12 3456` has, and there can be dozens of them.
    if (table?.header.values.length === 2 && table.numberColumns.length === 0) return false;
    return table !== undefined && table.rows.length >= SAMPLE_ROWS / 2;
  }

  #found(record: CsvRecord): FoundHeader {
    if (record.flaw) throw quoteError(record, record.flaw, this.#dialect);
    const names = numberRepeats(record.fields.map((name) => name.trim()));
    const mapper = new RowMapper(names, this.#dialect, undefined, rowsThrough(record));
    return { mapper, record, rows: this.#records.slice(this.#records.indexOf(record) + 1) };
  }
}

function hasRepeats({ fields }: CsvRecord): boolean {
  const names = fields.flatMap((name) => name.trim() || []);
  return new Set(names).size < names.length;
}

/**
 * Whether a row has a value under a blank name. The first column does not count, since row labels
 * go there.
 */
function hasUnnamedValue(header: CsvRecord, { fields }: CsvRecord): boolean {
  return header.fields.some((name, at) => at > 0 && isBlank(name) && !isBlank(fields[at] ?? ""));
}

/**
 * Whether a first line with blank cells, such as `Sales,,`, could be a title that a spreadsheet has
 * padded.
 */
function mayBePaddedTitle(lines: readonly Line[], table: Table | undefined): boolean {
  const [{ cells, values }, second] = lines as [Line, Line];
  const isLone = values.length === 1 && cells.at(-1) === "";
  if (isLone && lines.some((line) => line.values.length > 2)) return true;
  if (!table?.above.length || !table.header.isNames)
    return isLone && second.isNames && second.values.length > 1;
  return isLone || table.numberColumns.some((index) => cells[index] !== "");
}

/** `column_1` and so on, for the columns up to the last that has a value. */
function positionalNames(lines: readonly Line[]): string[] {
  const { length } = lines[0]!.cells;
  const used = Math.min(length, Math.max(...lines.map(({ extent }) => extent)));
  return [...completeNames(Array(used).fill("")), ...Array(length - used).fill("")];
}
