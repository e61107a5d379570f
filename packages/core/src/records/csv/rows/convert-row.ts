import type { HeadraceError } from "../../../errors.ts";
import { blankCellError, cellError } from "../errors/row-errors.ts";
import { type Dialect, isBlank } from "../scan/dialect.ts";
import type { CsvRecord } from "../scan/record.ts";
import type { Column } from "./find-columns.ts";
import type { RowBuilder } from "./row-builder.ts";

/** A column of the `columns` option, and its position in the file. */
export type LocatedColumn = Column & { index: number };

/** Builds a row of the declared columns, each converted to its type. */
export function convertRow(
  record: CsvRecord,
  cells: readonly (string | null)[],
  columns: LocatedColumn[],
  builder: RowBuilder,
  dialect: Dialect,
): Record<string, unknown> | HeadraceError {
  const values = new Array<unknown>(columns.length);
  for (let position = 0; position < columns.length; position++) {
    const { name, index, convert, optional } = columns[position]!;
    const cell = cells[index] as string | null;
    if (cell === null) {
      values[position] = null;
    } else if ((optional || convert) && isBlank(cell)) {
      if (!optional) return blankCellError(record, name);
    } else {
      try {
        values[position] = convert ? convert(cell) : cell;
      } catch (cause) {
        return cellError(record, name, index, cause, dialect);
      }
    }
  }
  return builder.build(values);
}
