// The `columns` option of `parseCsv`, and the type of the rows that it gives.
import { check, describe } from "../../checks/check.ts";
import { isDateType, toConverter, toDateConverter } from "./cells/converters.ts";
import type { Decimal } from "./cells/numbers.ts";
import type { Column } from "./rows/find-columns.ts";

/**
 * Turns a cell into a value: `String`, `Number`, `BigInt`, `Boolean`, `Date`, or a function of your
 * own.
 */
type Converter = (cell: string) => unknown;

/**
 * The columns to read, by name, each with its converter. With `{ type, optional: true }` a blank
 * cell gives `undefined`.
 */
export type CsvColumns = Record<
  string,
  | Converter
  | {
      /** The column's converter. */
      type: Converter;
      /** Gives `undefined` for a blank cell, in place of an error. Default: `false`. */
      optional?: boolean | undefined;
      /**
       * For `Date`, how it is written, such as `"DD/MM/YYYY"` or `"M/D/YY HH:mm"`. Default: ISO
       * 8601.
       */
      format?: string | undefined;
    }
>;

type Converted<F> = F extends DateConstructor
  ? Date
  : F extends (cell: string) => infer T
    ? T
    : never;

/**
 * The type of the rows that `parseCsv({ columns })` yields. With `nullValue`, it is
 * `CsvRow<C, null>`.
 */
export type CsvRow<C extends CsvColumns, Null extends null = never> = {
  -readonly [K in keyof C]: C[K] extends { type: infer F }
    ?
        | Converted<F>
        | Null
        | (C[K] extends { type: F; optional?: false | undefined } ? never : undefined)
    : Converted<C[K]> | Null;
};

/** Checks the `columns` option, and picks the converter of each column. */
export function toColumns(columns: CsvColumns, decimal: Decimal | undefined): Column[] {
  if (typeof columns !== "object" || columns === null || Array.isArray(columns)) {
    throw new TypeError(
      `columns must be an object such as { id: Number }, not ${describe(columns)}. The names for a file without a header go in header.`,
    );
  }
  const entries = Object.entries(columns);
  if (entries.length === 0) throw new RangeError("columns must name at least one column.");
  return entries.map(([name, column]) => {
    const {
      type,
      optional = false,
      format,
    } = typeof column === "object" && column !== null ? column : { type: column };
    if (typeof type !== "function") {
      throw new TypeError(
        `columns.${name} must be a function such as Number, or { type, optional }, not ${describe(type)}.`,
      );
    }
    // Ignoring it would read the 1.234 of a German file a thousand times too small.
    const own = (column as { decimal?: unknown }).decimal;
    if (own !== undefined && own !== (decimal ?? ".")) {
      throw new TypeError(
        `columns.${name}.decimal is not an option. Pass it for the whole file, as in parseCsv({ decimal: ${own === "." ? '"."' : '","'}, columns }), or give the column a converter of your own.`,
      );
    }
    check.boolean(`columns.${name}.optional`, optional);
    if (format === undefined) return { name, convert: toConverter(type, decimal), optional };
    const option = `columns.${name}.format`;
    if (!isDateType(type)) throw new TypeError(`${option} is only for a column of type Date.`);
    return { name, convert: toDateConverter(check.string(option, format), option), optional };
  });
}
