import { check, describe } from "../../checks/check.ts";
import { toConverter } from "./converters.ts";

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

/** A declared column. One without `convert` keeps its text. */
export type Column = { name: string; convert: Converter | undefined; optional: boolean };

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
    return {
      name,
      convert: toConverter(type),
      optional: check.boolean(`columns.${name}.optional`, optional),
    };
  });
}

/** For each column, the positions in `names` that it fits. The very name wins over other spellings of it. */
export function locate(columns: { name: string }[], names: readonly string[]): number[][] {
  const exact = positionsBy(names, (name) => name.trim());
  const loose = positionsBy(names, looseName);
  return columns.map(({ name }) => exact.get(name) ?? loose.get(looseName(name)) ?? []);
}

function positionsBy(
  names: readonly string[],
  toKey: (name: string) => string,
): Map<string, number[]> {
  const positions = new Map<string, number[]>();
  for (const [index, name] of names.entries()) {
    const key = toKey(name);
    if (!positions.get(key)?.push(index)) positions.set(key, [index]);
  }
  return positions;
}

/** One spelling for `First Name`, `first_name` and `firstName`. */
function looseName(name: string): string {
  const folded = name.normalize("NFKC").toUpperCase().toLowerCase().replaceAll("\u0307", "");
  return folded.replace(/[\s_\u200b-]/g, "") || name.trim();
}
