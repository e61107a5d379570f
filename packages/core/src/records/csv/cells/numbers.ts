// Reads the cells of `Number` and `BigInt` columns.
import { ConversionError, NotANumberError } from "./conversion-error.ts";

/** The character between the whole part of a number and its fraction. */
export type Decimal = "." | ",";

// The digits are in one run, or in groups of three with the same separator between all of them.
const LOCAL_NUMBER = {
  ",": /^[-+−]?(?:\d+|[1-9]\d{0,2}([. '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|(?=,\d))(?:,\d*)?(?:e[-+]?\d+)?$/i,
  ".": /^[-+−]?(?:\d+|[1-9]\d{0,2}([, '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3})*|(?=\.\d))(?:\.\d*)?(?:e[-+]?\d+)?$/i,
};

/**
 * Reads a number as JavaScript writes it, but refuses one that `Number` would round or overflow.
 */
export function toNumber(cell: string): number {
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
  throw /\d/.test(cell) ? new ConversionError(adviceFor(cell)) : new NotANumberError();
}

/** Reads a number with this decimal separator and grouped digits, such as `1.234,50`. */
export function toLocalNumber(cell: string, decimal: Decimal): number {
  const plain = toPlain(cell, decimal);
  if (plain !== undefined) return toNumber(plain);
  const example = decimal === "," ? "1.234,5" : "1,234.5";
  throw new ConversionError(
    `With decimal: "${decimal}", a number looks like ${example}: correct the cell, give the column a converter of your own`,
  );
}

/** Reads a whole number of any length. It may have a fraction of zeros, as pandas writes it. */
export function toBigInt(cell: string, decimal: Decimal | undefined): bigint {
  // Without `decimal`, `1.000` could be one or a thousand.
  if (!decimal && /^\s*[-+]?[1-9]\d{0,2}\.000\s*$/.test(cell))
    throw new ConversionError(adviceFor(cell));
  const plain = decimal ? toPlain(cell, decimal) : cell;
  try {
    return BigInt(plain?.replace(/(?<=\d)\.0*\s*$/, "") ?? cell);
  } catch {
    const isWhole = (mark: Decimal) => /^[-+]?\d+(?:\.0*)?$/.test(toPlain(cell, mark) ?? "");
    throw new ConversionError(
      !decimal && (isWhole(",") || isWhole("."))
        ? adviceFor(cell)
        : "It is not a whole number: correct the cell, give the column a converter of your own",
    );
  }
}

/** Rewrites `1.234,5` as `1234.5`. It returns `undefined` if the cell is no such number. */
function toPlain(cell: string, decimal: Decimal): string | undefined {
  const match = LOCAL_NUMBER[decimal].exec(cell.trim());
  if (!match) return undefined;
  const [text, group] = match;
  return (group ? text.replaceAll(group, "") : text).replace(",", ".").replace("−", "-");
}

/**
 * Names each value of `decimal` that reads the cell. For `1,234` both do, with different results.
 */
function adviceFor(cell: string): string {
  const [comma, point] = [toPlain(cell, ","), toPlain(cell, ".")];
  if (comma !== undefined && point !== undefined) {
    return `It is not a plain number: pass { decimal: "," } if the file has decimal commas and this is ${comma}, or { decimal: "." } if it has decimal points and this is ${point}`;
  }
  if (comma !== undefined)
    return 'It is not a plain number: for decimal commas, pass { decimal: "," }';
  if (point !== undefined)
    return 'It is not a plain number: for grouped digits, pass { decimal: "." }';
  return "It is not a plain number: for units or other forms, give the column a converter of your own";
}
