// The `columns` option of `parseCsv`, and the type of the rows that it gives.
import { check, describe } from "../../checks/check.ts";
import { toConverter } from "./rows/converters.ts";
import type { Column } from "./rows/find-columns.ts";

/** Turns a cell into a value: `String`, `Number`, `BigInt`, `Boolean`, `Date`, or a function of your own. */
type Converter = (cell: string) => unknown;

/**
 * The columns to read, by name, each with its converter. With `{ type, optional: true }` a blank cell gives `undefined`.
 */
export type CsvColumns = Record<
  string,
  | Converter
  | {
      /** The column's converter. */
      type: Converter;
      /** Gives `undefined` for a blank cell, in place of an error. Default: `false`. */
      optional?: boolean | undefined;
    }
>;

type Converted<F> = F extends DateConstructor
  ? Date
  : F extends (cell: string) => infer T
    ? T
    : never;

/** The type of the rows that `parseCsv({ columns })` yields. */
export type CsvRow<C extends CsvColumns> = {
  -readonly [K in keyof C]: C[K] extends { type: infer F }
    ? Converted<F> | (C[K] extends { type: F; optional?: false | undefined } ? never : undefined)
    : Converted<C[K]>;
};

/** Checks the `columns` option, and picks the converter of each column. */
export function toColumns(columns: CsvColumns): Column[] {
  if (typeof columns !== "object" || columns === null || Array.isArray(columns)) {
    throw new TypeError(
      `columns must be an object such as { id: Number }, not ${describe(columns)}. The names for a file without a header go in header.`,
    );
  }
  const entries = Object.entries(columns);
  if (entries.length === 0) throw new RangeError("columns must name at least one column.");
  return entries.map(([name, column]) => {
    const { type, optional = false } =
      typeof column === "object" && column !== null ? column : { type: column };
    if (typeof type !== "function") {
      throw new TypeError(
        `columns.${name} must be a function such as Number, or { type, optional }, not ${describe(type)}.`,
      );
    }
    check.boolean(`columns.${name}.optional`, optional);
    return { name, convert: toConverter(type), optional };
  });
}
