// pandas and R write row numbers in a first column without a name, pandas from 0 and R from 1.
import type { CsvRecord } from "../scan/record.ts";

export const ROW_NUMBER = /^\s*(?:0|[1-9]\d*)\s*$/;
const MAX_USUAL_STEP = 10;

/**
 * Whether a row may be the first of numbered rows. Numbers that start elsewhere, such as years, are
 * labels.
 */
export function startsNumbering({ fields }: CsvRecord): boolean {
  return /^\s*[01]\s*$/.test(fields[0]!);
}

/**
 * Whether the first column of the first rows holds row numbers, which filtering and sorting may
 * have left with gaps. IDs hardly ever start at 0, but they do at 1. Numbers from 1 are therefore
 * data if one of them repeats, or if most are far apart, as in 1, 57, 903.
 */
export function hasRowNumbers(rows: readonly CsvRecord[]): boolean {
  if (!rows[0] || !startsNumbering(rows[0])) return false;
  const numbers = rows.flatMap(({ fields }) => (ROW_NUMBER.test(fields[0]!) ? +fields[0]! : []));
  if (numbers[0] === 0) return true;
  const steps = numbers.sort((a, b) => a - b).map((number, at) => number - (numbers[at - 1] ?? 0));
  const jumps = steps.filter((step) => step > MAX_USUAL_STEP);
  return !steps.includes(0, 1) && jumps.length <= (steps.length - 1) / 2;
}
