import type { HeadraceError } from "../../../errors.ts";
import { median } from "../detect/find-table.ts";
import { areNames, isNumberLike } from "../detect/lines.ts";
import { hasRowNumbers, ROW_NUMBER, startsNumbering } from "../detect/row-numbers.ts";
import { paddedFieldCount } from "../detect/trailing-delimiter.ts";
import {
  fieldCountError,
  type HeaderFacts,
  trailingDelimiterError,
  unnamedColumnError,
} from "../errors/row-errors.ts";
import { type Dialect, isBlank, MAX_TITLE_ROWS } from "../scan/dialect.ts";
import { positionalName } from "../scan/names.ts";
import { type CsvRecord, valuesOf } from "../scan/record.ts";
import { convertRow, type LocatedColumn } from "./convert-row.ts";
import { hasColumns } from "./find-columns.ts";
import { RowBuilder } from "./row-builder.ts";

type Row = Record<string, unknown>;

/**
 * Turns each CSV record under a header into a row object, or into the error that says why it does
 * not fit. `HeaderFacts` explains `width`, `headerRows` and `hasStarted`.
 */
export class RowMapper implements HeaderFacts {
  /** The name of each column. A blank one is filled in when its column turns out to hold values. */
  readonly names: string[];
  width: number;
  readonly headerRows: number | undefined;
  hasStarted = false;
  /**
   * Whether the names could be a title, or a note such as `Account;12 3456`, above the real header.
   */
  readonly mayBeTitle: boolean;
  /**
   * A record further down that looks like the real header. Errors suggest the `skipRows` that leads
   * to it.
   */
  likelyHeader: CsvRecord | undefined;

  readonly #dialect: Dialect;
  /** The `columns` option, if it was given. */
  readonly #declared: LocatedColumn[] | undefined;
  /**
   * Whether the file's own names become the keys, because neither `header` nor `columns` gives any.
   */
  readonly #usesFileNames: boolean;
  /** The most fields in a row: more than there are names, if every row ends in a delimiter. */
  #maxWidth: number;
  /**
   * A record with this many fields skips `#checkWidth`. It is -1 if every record must be checked.
   */
  #plainWidth: number;
  /** The number of fields that most of the first rows have. */
  #usualWidth = 0;
  /** The indexes of the unnamed columns that rows leave out, being blank or only row numbers. */
  #dropped: number[] = [];
  /** The indexes of the columns that become keys of the rows. */
  #kept: number[] = [];
  /** Whether the first column holds row numbers. */
  #isNumbered = false;
  /**
   * The index of an unnamed column of row labels, which gets the key "", or -1 if there is none.
   */
  #labelIndex = -1;
  /** The numbers of the empty lines near the start of the file. A header may follow one. */
  readonly #emptyLines = new Set<number>();
  /** Made for the first row that fits, and again whenever another column gets a name. */
  #builder: RowBuilder | undefined;
  /** `#builder` if the fields can be used as they are, with none converted, null or left out. */
  #plainBuilder: RowBuilder | undefined;

  constructor(names: string[], dialect: Dialect, declared?: LocatedColumn[], headerRows?: number) {
    this.names = names;
    const lastDeclared = declared?.reduce((last, { index }) => Math.max(last, index), 0) ?? 0;
    const lastNamed = names.findLastIndex((name) => name !== "");
    this.width = Math.max(lastNamed, lastDeclared) + 1;
    this.#plainWidth = this.width;
    this.#maxWidth = names.length;
    this.#dialect = dialect;
    this.#declared = declared;
    this.headerRows = headerRows;
    this.#usesFileNames = headerRows !== undefined && !declared;
    this.mayBeTitle = this.#usesFileNames && (this.width <= 2 || names.some(isNumberLike));
  }

  /** The names of the columns that are not left out for being unnamed. */
  get keptNames(): string[] {
    return this.names.filter((name, index) => name !== "" || index === this.#labelIndex);
  }

  /** Whether `learn` must see more rows before this record can be read. */
  needsSample(record: CsvRecord): boolean {
    const { fields } = record;
    if (!this.fits(record)) return false;
    if (fields.length > this.names.length) return true;
    if (this.hasStarted || this.#declared) return false;
    if (this.names[0] === "" && startsNumbering(record)) return true;
    const isUnnamed = (name: string, at: number) => name === "" && (at > 0 || isBlank(fields[0]!));
    return this.#usesFileNames && this.names.slice(0, fields.length).some(isUnnamed);
  }

  /** Whether a record has a field for each column, and no value past the end of the header. */
  fits({ fields, flaw, isEmpty }: CsvRecord): boolean {
    if (flaw || isEmpty || (fields.length < this.width && !this.#dialect.padRows)) return false;
    return firstValue(fields, this.names.length) === -1;
  }

  /**
   * Decides from the first records whether rows end in a delimiter, and what the unnamed columns
   * hold.
   */
  learn(sample: readonly CsvRecord[]): void {
    const rows = sample.filter((record) => this.fits(record));
    const whole = rows.filter(({ fields }) => fields.length >= this.width);
    const count = paddedFieldCount(whole, this.width, this.names.length);
    if (count !== undefined) {
      this.#maxWidth = count;
      this.#plainWidth = -1;
    }
    if (this.hasStarted) return;
    this.#isNumbered = this.names[0] === "" && hasRowNumbers(rows);
    if (!this.#usesFileNames) return;
    this.#usualWidth = median(rows.map(({ fields }) => fields.length));
    this.#assignLabelColumn(rows[0]!.fields);
    for (const { fields } of rows) this.#nameColumns(fields);
  }

  /**
   * The row for fields that need no check and no conversion. For any others it is `undefined`, and
   * `toRow` must be called.
   */
  toPlainRow(fields: readonly string[]): Row | undefined {
    return fields.length === this.#plainWidth ? this.#plainBuilder?.build(fields) : undefined;
  }

  /** What `toPlainRow` builds with, while there is any row that it takes. */
  get plainBuilder(): RowBuilder | undefined {
    return this.#plainWidth === -1 ? undefined : this.#plainBuilder;
  }

  toRow(record: CsvRecord): Row | HeadraceError {
    const { fields } = record;
    // An empty row gets here only if it is to be kept, and then its number of fields does not
    // matter.
    if (fields.length !== this.#plainWidth && !record.isEmpty) {
      const misfit = this.#checkWidth(record);
      if (misfit) return misfit;
    }
    if (!this.hasStarted) this.#assignLabelColumn(fields);
    if (!this.#builder || this.#dropped.length > 0) {
      const error = this.#checkUnnamed(record);
      if (error) return error;
    }
    const { nullValue } = this.#dialect;
    const isReady = fields.length >= this.width && nullValue === undefined;
    const values = isReady ? fields : valuesOf(record, this.width, nullValue);
    const builder = this.#builder!;
    if (this.#declared) return convertRow(record, values, this.#declared, builder, this.#dialect);
    return builder.build(this.#dropped.length === 0 ? values : this.#kept.map((at) => values[at]));
  }

  /** Remembers an empty record for `mayBeHeader`. */
  noteEmpty({ line, rowsAbove }: CsvRecord): void {
    if (rowsAbove < MAX_TITLE_ROWS) this.#emptyLines.add(line);
  }

  /**
   * Whether a record that does not fit may be the real header: no row has fitted yet, or only
   * narrow notes such as `Exported,May`, or it follows a blank line, as under a statement's summary.
   */
  mayBeHeader({ fields, line, rowsAbove }: CsvRecord): boolean {
    if (this.#declared && this.headerRows !== undefined) return hasColumns(this.#declared, fields);
    if (!this.#usesFileNames || isNumberLike(fields[0]!)) return false;
    const values = fields.flatMap((field) => field.trim() || []);
    const wider = this.hasStarted ? 2 * this.width : this.width + 1;
    const enough = this.#emptyLines.has(line - 1) ? 2 : wider;
    return rowsAbove <= MAX_TITLE_ROWS && values.length >= enough && areNames(values);
  }

  /**
   * The error for a record whose number of fields does not fit, if any. An unnamed column in which
   * the record has a value may get a name here.
   */
  #checkWidth(record: CsvRecord): HeadraceError | undefined {
    const { fields } = record;
    const { names, width } = this;
    const { padRows } = this.#dialect;
    if (!this.fits(record)) {
      const header = this.likelyHeader ?? (this.mayBeHeader(record) ? record : undefined);
      return fieldCountError(record, this.#dialect, this, header);
    }
    // Where the last cell is empty, an unquoted delimiter looks like one that ends the row. And
    // where every row does end in one, a missing field looks like an empty last cell.
    const usual = this.#maxWidth;
    const mayBeShort =
      !padRows && usual > names.length && fields.length < usual && isBlank(fields[width - 1]!);
    if (fields.length > usual || mayBeShort) return trailingDelimiterError(record, this, usual);
    if (this.#declared || firstValue(fields, width) === -1) return undefined;
    this.#nameColumns(fields);
    const extra = firstValue(fields, this.width);
    return extra === -1 ? undefined : unnamedColumnError(record, this, extra);
  }

  /**
   * Makes sure that no value of a record is in a column that is left out, and that there is a
   * builder.
   */
  #checkUnnamed(record: CsvRecord): HeadraceError | undefined {
    const { fields } = record;
    const findValue = () => this.#dropped.find((at) => !this.#isDroppable(fields[at] ?? "", at));
    if (!this.#builder) this.#makeBuilder();
    if (findValue() === undefined) return undefined;
    this.#nameColumns(fields);
    if (!this.#builder) this.#makeBuilder();
    const index = findValue();
    return index === undefined ? undefined : unnamedColumnError(record, this, index);
  }

  /**
   * Gives the key "" to an unnamed column that has a value in the first row. In a file's own
   * header, only the first column can have it.
   */
  #assignLabelColumn(fields: readonly string[]): void {
    const names = this.names.slice(0, this.#usesFileNames ? 1 : this.width);
    const index = names.findIndex((name, at) => !name && !this.#isDroppable(fields[at] ?? "", at));
    if (this.#labelIndex === -1) this.#labelIndex = index;
  }

  /** Gives a name such as `column_3` to each unnamed column in which this row has a value. */
  #nameColumns(fields: readonly string[]): void {
    if (!this.#usesFileNames) return;
    let taken: Set<string> | undefined;
    // A value past the end of most rows is more likely the result of an unquoted delimiter.
    const limit = this.#dialect.padRows
      ? this.names.length
      : Math.max(this.width, this.#usualWidth);
    for (const [index, name] of this.names.slice(0, limit).entries()) {
      if (
        name !== "" ||
        index === this.#labelIndex ||
        this.#isDroppable(fields[index] ?? "", index)
      )
        continue;
      // Numbers that were left out of earlier rows cannot be brought back.
      if (index === 0 && this.#isNumbered && this.hasStarted) continue;
      taken ??= new Set(this.names);
      this.names[index] = positionalName(index, taken);
      this.width = Math.max(this.width, index + 1);
      if (this.#plainWidth !== -1) this.#plainWidth = this.width;
      this.#builder = this.#plainBuilder = undefined;
    }
  }

  #makeBuilder(): void {
    const positions = this.#declared ? [] : [...Array(this.width).keys()];
    const isKept = (index: number) => this.names[index] !== "" || index === this.#labelIndex;
    this.#kept = positions.filter(isKept);
    this.#dropped = positions.filter((index) => !isKept(index));
    this.#builder = new RowBuilder(this.#declared?.map(({ name }) => name) ?? this.keptNames);
    const isPlain =
      !this.#declared && this.#dropped.length === 0 && this.#dialect.nullValue === undefined;
    this.#plainBuilder = isPlain ? this.#builder : undefined;
    this.hasStarted = true;
  }

  #isDroppable(cell: string, index: number): boolean {
    return (index === 0 && this.#isNumbered && ROW_NUMBER.test(cell)) || isBlank(cell);
  }
}

/** The position of the first field from `start` on that is not blank, or -1. */
function firstValue(fields: readonly string[], start: number): number {
  for (let at = start; at < fields.length; at++) if (!isBlank(fields[at]!)) return at;
  return -1;
}
