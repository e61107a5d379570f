// The parts that the errors of `parseCsv` share. Each error says what is wrong, in which line, and
// which option reads such a file. An option is written so that it can be copied into the call.
import { HeadraceError } from "../../../errors.ts";
import { excerpt } from "../../errors/excerpt.ts";
import { areNames } from "../detect/lines.ts";
import type { CsvRecord } from "../scan/record.ts";

/** The advice that ends most messages about a single row. */
export const SKIP = "pass onError to skip such rows";
/** The most names of columns in a message. */
export const MAX_NAMES = 20;

/** The `ERR_PARSE` for a record. */
export function parseError(
  record: CsvRecord,
  message: string,
  more: { column?: string | number; cause?: unknown } = {},
): HeadraceError {
  return new HeadraceError("ERR_PARSE", message, { line: record.line, raw: record.raw, ...more });
}

/** A column as a message names it: `column "price"` or `column 3`. */
export function label(column: string | number): string {
  return `column ${typeof column === "string" ? excerpt(column) : column}`;
}

/**
 * The options that give the columns these names. `skipRows` passes over the file's own header, if
 * it has one.
 */
export function headerOptions(names: readonly string[], skipRows: number | undefined): string {
  const list =
    names.length > MAX_NAMES ? "...names" : names.map((name) => JSON.stringify(name)).join(", ");
  return `{ header: [${list}]${skipRows === undefined ? "" : `, skipRows: ${skipRows}`} }`;
}

/** The advice to skip the lines above `start`, in the error for `record`. */
export function skipAdvice(record: CsvRecord, start: CsvRecord): string {
  const { line, raw, rowsAbove, fields } = start;
  const which = line === record.line ? "this line" : `line ${line}, ${excerpt(raw)},`;
  return areNames(fields.flatMap((field) => field.trim() || []))
    ? `If ${which} is the header, under a title, pass { skipRows: ${rowsAbove} }.`
    : `If ${which} starts a table under a title, pass { skipRows: ${rowsAbove}, header: false }, or leave out header if that line has the names.`;
}
