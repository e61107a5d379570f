import { is, kindOf } from "../../../checks/kinds.ts";

/** Thrown by the built-in converters. Its message is the advice that goes into the record's error. */
export class ConversionError extends Error {}

/**
 * The function that converts a cell for a column's `type`, or `undefined` for text. Called as they are, `Boolean` would make `"false"`
 * true, `Date` would give today, and `Number` would round a long ID.
 */
export function toConverter(
  type: (cell: string) => unknown,
): ((cell: string) => unknown) | undefined {
  // The prototype of `Number` is itself a number, and so on. Unlike `type === Number`, that also
  // recognises the constructors of another realm, such as the sandbox of a test runner.
  const kind = kindOf(type.prototype);
  if (kind === "String") return undefined;
  if (kind === "Number") return toNumber;
  if (kind === "Boolean") return toBoolean;
  // Fake timers bring a `Date` of their own.
  if ("UTC" in type && "now" in type) return toDate;
  return (cell) => {
    const value = type(cell);
    if (Number.isNaN(value)) throw new ConversionError("Its converter gave NaN: correct the cell");
    if (is.date(value) && Number.isNaN(value.getTime())) {
      throw new ConversionError("Its converter gave an invalid date: correct the cell");
    }
    return value;
  };
}

function toNumber(cell: string): number {
  const value = Number(cell);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  // pandas writes whole numbers with ".0" in a column that has blanks.
  if (/^\s*[+-]?\d+(?:\.0*)?\s*$/.test(cell)) {
    throw new ConversionError(
      "It has more digits than a Number holds: declare the column as BigInt or String",
    );
  }
  if (Math.abs(value) === Infinity && /\d/.test(cell)) {
    throw new ConversionError("It is too large for a Number: declare the column as String");
  }
  if (!Number.isNaN(value)) return value;
  throw new ConversionError(
    /\d/.test(cell)
      ? "It is not a plain number: for decimal commas, grouped digits or units, give the column a converter of your own"
      : "It is not a number: give the column a converter of your own",
  );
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
    // Engines agree only on the full form. A time without an offset is UTC, so that every machine reads the same.
    const [, day, time = "00:00", seconds = "00", fraction = "", hours = "+00", minutes = "00"] =
      match;
    const date = new Date(
      `${day}T${time}:${seconds}.${fraction.padEnd(3, "0").slice(0, 3)}${hours}:${minutes}`,
    );
    // Some engines roll 30 February over into March.
    if (!Number.isNaN(date.getTime()) && new Date(day!).getUTCDate() === Number(day!.slice(8)))
      return date;
  }
  throw new ConversionError(
    "It is not an ISO 8601 date such as 2031-04-09: for other forms, give the column a converter of your own",
  );
}
