import type { HeadraceError } from "../../errors.ts";
import { type Column, locate } from "./columns.ts";
import { isBlank, MAX_TITLE_ROWS } from "./dialect.ts";
import { blank, ragged, unconverted, unevenEnd, unnamed } from "./problems.ts";
import type { CsvRecord } from "./record.ts";
import { RowBuilder } from "./row-builder.ts";
import { hasRowNumbers, ROW_NUMBER } from "./row-numbers.ts";
import { isNumberLike } from "./table-shape.ts";
import { paddedFieldCount } from "./trailing-delimiter.ts";

/** A declared column and its position in the file. */
export type Placed = Column & { index: number };

type Row = Record<string, unknown>;

/** Turns the records under a header into objects, or says why one does not fit. */
export class Layout {
  readonly names: readonly string[];
  /** The number of columns, without unnamed ones at the end. */
  readonly width: number;
  /** Whether the names could be a title, or a note such as `Account;12 3456`, above the real header. */
  readonly mayBeTitle: boolean;
  /** A record further down that heads a table of its own. Errors point to it. */
  realHeader: CsvRecord | undefined;

  readonly #declared: Placed[] | undefined;
  /** The `skipRows` that passes over the header, if the names come from the file. */
  readonly #headerRows: number | undefined;
  /** Whether the names are the file's first row, taken on trust. */
  readonly #isAssumed: boolean;
  /** The most fields in a row: more than there are names, if every row ends in a delimiter. */
  #maxWidth: number;
  /** The number of fields that needs no closer look, or -1. */
  #plainWidth: number;
  /** The positions of unnamed columns that are left out, and of those that are not. */
  readonly #dropped: number[] = [];
  readonly #kept: number[] = [];
  /** Whether the first column holds row numbers. */
  #isNumbered = false;
  /** Made for the first row that fits, which shows what the unnamed columns are. */
  #builder: RowBuilder | undefined;

  constructor(names: readonly string[], declared: Placed[] | undefined, headerRows?: number) {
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

  /** Whether any record has fitted. */
  get hasStarted(): boolean {
    return this.#builder !== undefined;
  }

  get mayNumberRows(): boolean {
    return this.names[0] === "" && !this.#declared;
  }

  /** Whether a record has a field for each column, and only blank ones after those. */
  holdsValuesOf(record: CsvRecord): boolean {
    const { fields } = record;
    if (record.flaw || record.isEmpty) return false;
    return fields.length >= this.width && this.#firstExtra(fields) === -1;
  }

  /** Takes from the opening records whether rows end in a delimiter, and whether they are numbered. */
  learn(opening: readonly CsvRecord[]): void {
    const rows = opening.filter((record) => this.holdsValuesOf(record));
    const count = paddedFieldCount(rows, this.width, this.names.length);
    if (count !== undefined) {
      this.#maxWidth = count;
      this.#plainWidth = -1;
    }
    if (!this.hasStarted) this.#isNumbered = this.mayNumberRows && hasRowNumbers(rows);
  }

  toRow(record: CsvRecord): Row | HeadraceError {
    const { fields } = record;
    if (fields.length !== this.#plainWidth) {
      // Only with `skipEmpty: false` does an empty row get here.
      if (record.isEmpty)
        return this.#build(
          record,
          this.names.map(() => ""),
        );
      const misfit = this.#checkWidth(record);
      if (misfit) return misfit;
    }
    return this.#build(record, fields);
  }

  /** Whether a misfit may be the real header: no row has fitted yet, or only narrow lines such as `Exported,May`. */
  mayBeHeader({ fields, rowsAbove }: CsvRecord): boolean {
    if (this.#declared && this.#headerRows !== undefined)
      return locate(this.#declared, fields).every((found) => found.length > 0);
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
      const header = this.realHeader ?? (this.mayBeHeader(record) ? record : undefined);
      if (extra !== -1 && extra < names.length) return unnamed(record, extra, header);
      return ragged(record, names, fields.length > names.length ? names.length : width, header);
    }
    // Where the last cell is empty, an unquoted delimiter looks like one that ends the row. And where
    // every row does end in one, a missing field looks like an empty last cell.
    const usual = this.#maxWidth;
    const mayBeShort = usual > names.length && fields.length < usual && isBlank(fields[width - 1]!);
    if (fields.length <= usual && !mayBeShort) return undefined;
    return unevenEnd(record, names, usual, this.#headerRows);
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
    const filled = this.#dropped.find((index) => !this.#isFiller(fields[index]!, index));
    if (filled !== undefined) return unnamed(record, filled);
    return builder.build(this.#kept.map((index) => fields[index]));
  }

  /** Leaves out unnamed columns of blanks or row numbers. One that holds data, such as row labels, gets the key "". */
  #start(fields: readonly string[]): RowBuilder {
    const names = this.names.slice(0, this.width);
    const labels = names.findIndex(
      (name, index) => name === "" && !this.#isFiller(fields[index]!, index),
    );
    for (const [index, name] of names.entries()) {
      (name !== "" || index === labels ? this.#kept : this.#dropped).push(index);
    }
    this.#builder = new RowBuilder(
      this.#declared?.map(({ name }) => name) ?? this.#kept.map((index) => names[index]!),
    );
    return this.#builder;
  }

  #isFiller(cell: string, index: number): boolean {
    return (index === 0 && this.#isNumbered && ROW_NUMBER.test(cell)) || isBlank(cell);
  }
}

function convertRow(
  record: CsvRecord,
  fields: readonly string[],
  columns: Placed[],
  builder: RowBuilder,
): Row | HeadraceError {
  const values = new Array<unknown>(columns.length);
  for (let position = 0; position < columns.length; position++) {
    const { name, index, convert, optional } = columns[position]!;
    const cell = fields[index]!;
    if ((optional || convert) && isBlank(cell)) {
      if (!optional) return blank(record, name);
      continue;
    }
    try {
      values[position] = convert ? convert(cell) : cell;
    } catch (cause) {
      return unconverted(record, name, cell, cause);
    }
  }
  return builder.build(values);
}
