import type { HeadraceError } from "../../errors.ts";
import type { Column } from "./columns.ts";
import { isBlank, MAX_TITLE_ROWS } from "./dialect.ts";
import { blank, ragged, unconverted, unnamed } from "./problems.ts";
import { RowBuilder } from "./row-builder.ts";
import type { Scanner } from "./scanner.ts";

/** A declared column and its position in the file. */
export type Placed = Column & { index: number };

type Row = Record<string, unknown>;

// pandas counts from 0 and R from 1. Numbers that start elsewhere, such as years, are labels.
const FIRST_ROW_NUMBER = /^\s*[01]\s*$/;
const ROW_NUMBER = /^\s*(?:0|[1-9]\d*)\s*$/;

/** Turns the records under a header into objects, or says why one does not fit. */
export class Layout {
  readonly names: readonly string[];
  /** The number of columns, without unnamed ones at the end. */
  readonly #width: number;
  readonly #declared: Placed[] | undefined;
  /** The most fields in a row. The header and the first row show whether rows end in a delimiter. */
  #maxWidth: number;
  /** Whether the names are the file's first row, taken on trust. */
  readonly #isAssumed: boolean;
  /** The positions of unnamed columns that are left out, and of those that are not. */
  readonly #dropped: number[] = [];
  readonly #kept: number[] = [];
  /** Whether the first column opens as a count of rows does. */
  #isNumbered = false;
  /** Made for the first row that fits, which shows what the unnamed columns are. */
  #builder: RowBuilder | undefined;

  constructor(names: readonly string[], declared: Placed[] | undefined, fromFile: boolean) {
    this.names = names;
    const lastDeclared = declared?.reduce((last, { index }) => Math.max(last, index), 0) ?? 0;
    this.#width =
      Math.max(
        names.findLastIndex((name) => name !== ""),
        lastDeclared,
      ) + 1;
    this.#maxWidth = names.length;
    this.#declared = declared;
    this.#isAssumed = fromFile && !declared;
  }

  toRow(scanner: Scanner): Row | HeadraceError {
    const { fields } = scanner;
    if (fields.length !== this.#width) {
      // Only with `skipEmpty: false` does an empty row get here.
      if (scanner.isEmpty)
        return this.#build(
          scanner,
          this.names.map(() => ""),
        );
      const misfit = this.#checkWidth(scanner);
      if (misfit) return misfit;
    }
    return this.#build(scanner, fields);
  }

  #checkWidth(scanner: Scanner): HeadraceError | undefined {
    const { fields } = scanner;
    const { names } = this;
    const firstOptional = this.#declared ? names.length : this.#width;
    const extra = fields.findIndex((field, index) => index >= firstOptional && !isBlank(field));
    if (extra !== -1 && extra < names.length)
      return unnamed(scanner, extra, this.#mayBeHeader(scanner));
    // A lone row with a blank field too many is what an unquoted delimiter looks like when the last cell is empty.
    if (
      extra !== -1 ||
      fields.length < this.#width ||
      (this.#builder && fields.length > this.#maxWidth)
    ) {
      return ragged(
        scanner,
        names,
        fields.length > names.length ? names.length : this.#width,
        this.#mayBeHeader(scanner),
      );
    }
    this.#maxWidth = Math.max(this.#maxWidth, fields.length);
    return undefined;
  }

  /** Whether a misfit may be the real header: no row has fitted yet, or only narrow lines such as `Exported,May`. */
  #mayBeHeader({ fields, rowsAbove }: Scanner): boolean {
    if (!this.#isAssumed) return false;
    if (!this.#builder) return true;
    const filled = fields.filter((field) => !isBlank(field)).length;
    return rowsAbove <= MAX_TITLE_ROWS && filled >= 2 * this.#width;
  }

  #build(scanner: Scanner, fields: readonly string[]): Row | HeadraceError {
    const builder = this.#builder ?? this.#start(fields);
    if (this.#declared) return convertRow(scanner, fields, this.#declared, builder);
    if (this.#dropped.length === 0) return builder.build(fields);
    const filled = this.#dropped.find((index) => !this.#isFiller(fields[index]!, index));
    if (filled !== undefined) return unnamed(scanner, filled, false);
    return builder.build(this.#kept.map((index) => fields[index]));
  }

  /** Leaves out unnamed columns of blanks or row numbers. One that holds data, such as row labels, gets the key "". */
  #start(fields: readonly string[]): RowBuilder {
    const names = this.names.slice(0, this.#width);
    this.#isNumbered = FIRST_ROW_NUMBER.test(fields[0]!);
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
  scanner: Scanner,
  fields: readonly string[],
  columns: Placed[],
  builder: RowBuilder,
): Row | HeadraceError {
  const values = new Array<unknown>(columns.length);
  for (let position = 0; position < columns.length; position++) {
    const { name, index, convert, optional } = columns[position]!;
    const cell = fields[index]!;
    if ((optional || convert) && isBlank(cell)) {
      if (!optional) return blank(scanner, name);
      continue;
    }
    try {
      values[position] = convert ? convert(cell) : cell;
    } catch (cause) {
      return unconverted(scanner, name, cell, cause);
    }
  }
  return builder.build(values);
}
