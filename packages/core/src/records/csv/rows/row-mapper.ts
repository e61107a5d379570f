import type { HeadraceError } from "../../../errors.ts";
import { isNumberLike } from "../detect/find-table.ts";
import { hasRowNumbers, ROW_NUMBER, startsNumbering } from "../detect/row-numbers.ts";
import { paddedFieldCount } from "../detect/trailing-delimiter.ts";
import { isBlank, MAX_TITLE_ROWS } from "../scan/dialect.ts";
import type { CsvRecord } from "../scan/record.ts";
import {
  blankCellError,
  cellError,
  fieldCountError,
  trailingDelimiterError,
  unnamedColumnError,
} from "./errors.ts";
import { type Column, hasColumns } from "./find-columns.ts";
import { RowBuilder } from "./row-builder.ts";

/** A column of the `columns` option, and its position in the file. */
export type LocatedColumn = Column & { index: number };

type Row = Record<string, unknown>;

/** Turns each record under a header into a row object, or into the error that says why it does not fit. */
export class RowMapper {
  readonly names: readonly string[];
  /** The number of columns, without unnamed ones at the end. */
  readonly width: number;
  /** Whether the names could be a title, or a note such as `Account;12 3456`, above the real header. */
  readonly mayBeTitle: boolean;
  /** A record further down that looks like the real header. Errors suggest the `skipRows` that leads to it. */
  likelyHeader: CsvRecord | undefined;

  /** The `columns` option, if it was given. */
  readonly #declared: LocatedColumn[] | undefined;
  /** The `skipRows` that passes over the header, if the names come from the file. */
  readonly #headerRows: number | undefined;
  /** Whether the names are the file's first row, with no `columns` option to confirm that it is the header. */
  readonly #isAssumed: boolean;
  /** The most fields in a row: more than there are names, if every row ends in a delimiter. */
  #maxWidth: number;
  /** A record with this many fields skips `#checkWidth`. It is -1 if every record must be checked. */
  #plainWidth: number;
  /** The positions of unnamed columns that are left out, and of those that are not. */
  readonly #dropped: number[] = [];
  readonly #kept: number[] = [];
  /** Whether the first column holds row numbers. */
  #isNumbered = false;
  /** Made for the first row that fits, which shows what the unnamed columns are. */
  #builder: RowBuilder | undefined;

  constructor(
    names: readonly string[],
    declared: LocatedColumn[] | undefined,
    headerRows?: number,
  ) {
    this.names = names;
    const lastDeclared = declared?.reduce((last, { index }) => Math.max(last, index), 0) ?? 0;
    const lastNamed = names.findLastIndex((name) => name !== "");
    this.width = Math.max(lastNamed, lastDeclared) + 1;
    this.#plainWidth = this.width;
    this.#maxWidth = names.length;
    this.#declared = declared;
    this.#headerRows = headerRows;
    this.#isAssumed = headerRows !== undefined && !declared;
    this.mayBeTitle = this.#isAssumed && (this.width <= 2 || names.some(isNumberLike));
  }

  /** Whether any record has become a row, after which the keys of the rows are fixed. */
  get hasStarted(): boolean {
    return this.#builder !== undefined;
  }

  /** Whether `learn` must see more rows before this record can be read. */
  needsSample(record: CsvRecord): boolean {
    if (!this.fits(record)) return false;
    if (record.fields.length > this.names.length) return true;
    return !this.hasStarted && this.names[0] === "" && !this.#declared && startsNumbering(record);
  }

  /** Whether a record has a field for each column, and only blank ones after those. */
  fits(record: CsvRecord): boolean {
    const { fields } = record;
    if (record.flaw || record.isEmpty) return false;
    return fields.length >= this.width && this.#firstExtra(fields) === -1;
  }

  /** Decides from the first records whether rows end in a delimiter, and whether they are numbered. */
  learn(sample: readonly CsvRecord[]): void {
    const rows = sample.filter((record) => this.fits(record));
    const count = paddedFieldCount(rows, this.width, this.names.length);
    if (count !== undefined) {
      this.#maxWidth = count;
      this.#plainWidth = -1;
    }
    if (!this.hasStarted) this.#isNumbered = this.names[0] === "" && hasRowNumbers(rows);
  }

  toRow(record: CsvRecord): Row | HeadraceError {
    const { fields } = record;
    if (fields.length !== this.#plainWidth) {
      // Only with `skipEmpty: false` does an empty row get here.
      if (record.isEmpty) return this.#build(record, Array(this.names.length).fill(""));
      const misfit = this.#checkWidth(record);
      if (misfit) return misfit;
    }
    return this.#build(record, fields);
  }

  /** Whether a record that does not fit may be the real header: no row has fitted yet, or only narrow notes such as `Exported,May`. */
  mayBeHeader({ fields, rowsAbove }: CsvRecord): boolean {
    if (this.#declared && this.#headerRows !== undefined) return hasColumns(this.#declared, fields);
    if (!this.#isAssumed) return false;
    if (!this.#builder) return true;
    const filled = fields.filter((field) => !isBlank(field)).length;
    return rowsAbove <= MAX_TITLE_ROWS && filled >= 2 * this.width;
  }

  #checkWidth(record: CsvRecord): HeadraceError | undefined {
    const { fields } = record;
    const { names, width } = this;
    const extra = this.#firstExtra(fields);
    if (extra !== -1 || fields.length < width) {
      const header = this.likelyHeader ?? (this.mayBeHeader(record) ? record : undefined);
      if (extra !== -1 && extra < names.length) return unnamedColumnError(record, extra, header);
      return fieldCountError(
        record,
        names,
        fields.length > names.length ? names.length : width,
        header,
      );
    }
    // Where the last cell is empty, an unquoted delimiter looks like one that ends the row. And where
    // every row does end in one, a missing field looks like an empty last cell.
    const usual = this.#maxWidth;
    const mayBeShort = usual > names.length && fields.length < usual && isBlank(fields[width - 1]!);
    if (fields.length <= usual && !mayBeShort) return undefined;
    return trailingDelimiterError(record, names, usual, this.#headerRows);
  }

  /** The position of the first value that belongs to no column, or -1. */
  #firstExtra(fields: readonly string[]): number {
    for (let at = this.#declared ? this.names.length : this.width; at < fields.length; at++) {
      if (!isBlank(fields[at]!)) return at;
    }
    return -1;
  }

  #build(record: CsvRecord, fields: readonly string[]): Row | HeadraceError {
    const builder = this.#builder ?? this.#start(fields);
    if (this.#declared) return convertRow(record, fields, this.#declared, builder);
    if (this.#dropped.length === 0) return builder.build(fields);
    const filled = this.#dropped.find((index) => !this.#isDroppable(fields[index]!, index));
    if (filled !== undefined) return unnamedColumnError(record, filled);
    return builder.build(this.#kept.map((index) => fields[index]));
  }

  /** Leaves out unnamed columns of blanks or row numbers. One that holds data, such as row labels, gets the key "". */
  #start(fields: readonly string[]): RowBuilder {
    const names = this.names.slice(0, this.width);
    const labels = names.findIndex(
      (name, index) => name === "" && !this.#isDroppable(fields[index]!, index),
    );
    for (const [index, name] of names.entries()) {
      (name !== "" || index === labels ? this.#kept : this.#dropped).push(index);
    }
    this.#builder = new RowBuilder(
      this.#declared?.map(({ name }) => name) ?? this.#kept.map((index) => names[index]!),
    );
    return this.#builder;
  }

  #isDroppable(cell: string, index: number): boolean {
    return (index === 0 && this.#isNumbered && ROW_NUMBER.test(cell)) || isBlank(cell);
  }
}

/** Builds a row of the declared columns, each converted to its type. */
function convertRow(
  record: CsvRecord,
  fields: readonly string[],
  columns: LocatedColumn[],
  builder: RowBuilder,
): Row | HeadraceError {
  const values = new Array<unknown>(columns.length);
  for (let position = 0; position < columns.length; position++) {
    const { name, index, convert, optional } = columns[position]!;
    const cell = fields[index]!;
    if ((optional || convert) && isBlank(cell)) {
      if (!optional) return blankCellError(record, name);
      continue;
    }
    try {
      values[position] = convert ? convert(cell) : cell;
    } catch (cause) {
      return cellError(record, name, cell, cause);
    }
  }
  return builder.build(values);
}
