import { is, kindOf } from "../../../checks/kinds.ts";
import { ConversionError } from "./conversion-error.ts";
import { dateReader, formatsFor } from "./date-format.ts";
import { type Decimal, toBigInt, toLocalNumber, toNumber } from "./numbers.ts";

/**
 * The function that converts a CSV cell for a column's `type`, or `undefined` for text. The
 * built-in types get converters of their own, since `Boolean("false")` is true, `Date(cell)` gives
 * today, and `Number` rounds a long ID.
 */
export function toConverter(
  type: (cell: string) => unknown,
  decimal: Decimal | undefined,
): ((cell: string) => unknown) | undefined {
  // The prototype of `Number` is itself a number, and so on. Unlike `type === Number`, that also
  // recognises the constructors of another realm, such as the sandbox of a test runner.
  const kind = kindOf(type.prototype);
  if (kind === "String") return undefined;
  if (kind === "Number") return decimal ? (cell) => toLocalNumber(cell, decimal) : toNumber;
  if (kind === "BigInt") return (cell) => toBigInt(cell, decimal);
  if (kind === "Boolean") return toBoolean;
  if (isDateType(type)) return toDate;
  return (cell) => {
    const value = type(cell);
    if (Number.isNaN(value)) throw new ConversionError("Its converter gave NaN: correct the cell");
    if (is.date(value) && Number.isNaN(value.getTime())) {
      throw new ConversionError("Its converter gave an invalid date: correct the cell");
    }
    return value;
  };
}

/**
 * Whether a column's type is `Date`. It goes by the static methods, because fake timers replace the
 * global `Date` with a class of their own.
 */
export function isDateType(type: object): boolean {
  return "UTC" in type && "now" in type;
}

/**
 * The converter for a `Date` column with a `format`. `option` is the name of the option, such as
 * `columns.day.format`, for the error about an invalid format.
 */
export function toDateConverter(format: string, option: string): (cell: string) => Date {
  const read = dateReader(format, option);
  return (cell) => {
    const date = read(cell.trim());
    if (date) return date;
    throw new ConversionError(
      `There is no such date in the format "${format}": correct the cell or the format`,
    );
  };
}

function toBoolean(cell: string): boolean {
  const word = cell.trim();
  if (/^(true|t|yes|y|1)$/i.test(word)) return true;
  if (/^(false|f|no|n|0)$/i.test(word)) return false;
  throw new ConversionError(
    "It is not true, false, yes, no, 1 or 0: give the column a converter of your own",
  );
}

const ISO_DATE =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?)?)?$/i;

function toDate(cell: string): Date {
  const match = ISO_DATE.exec(cell.trim());
  if (match) {
    // Engines agree only on the full form. A time without an offset is UTC, so that every machine
    // reads the same.
    const [, day, time = "00:00", seconds = "00", fraction = "", hours = "+00", minutes = "00"] =
      match;
    const date = new Date(
      `${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${hours}:${minutes}`,
    );
    // Some engines roll 30 February over into March.
    if (!Number.isNaN(date.getTime()) && new Date(day!).getUTCDate() === Number(day!.slice(8)))
      return date;
  }
  const formats = match
    ? []
    : formatsFor(cell.trim()).map((format) => `{ type: Date, format: "${format}" }`);
  const advice =
    formats.length === 0
      ? "for other forms, give the column a format or a converter of your own"
      : `declare the column as ${formats.join(" or ")}${formats.length > 1 ? ", whichever the file means" : ""}`;
  throw new ConversionError(`It is not an ISO 8601 date such as 2031-04-09: ${advice}`);
}
