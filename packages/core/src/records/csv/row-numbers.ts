// pandas and R write row numbers in a first column without a name, pandas from 0 and R from 1.
import type { CsvRecord } from "./record.ts";

const FIRST_ROW_NUMBER = /^\s*[01]\s*$/;
export const ROW_NUMBER = /^\s*(?:0|[1-9]\d*)\s*$/;

/**
 * What the first column of the opening rows holds. `isFinal` is false while more rows could change that.
 *
 * IDs start at 1 as well, so numbers from 1 count rows only if they leave none out. Numbers from 0
 * are the index of pandas, which filtering leaves gaps in, unless they never go up by one.
 */
export function readFirstColumn(rows: readonly CsvRecord[]): { counts: boolean; isFinal: boolean } {
  if (!rows[0] || !FIRST_ROW_NUMBER.test(rows[0].fields[0]!))
    return { counts: false, isFinal: true };
  const numbered = rows.filter(({ fields }) => ROW_NUMBER.test(fields[0]!));
  if (numberOf(rows[0]) === 1) {
    const count = new RowCount();
    const counts = numbered.every((row) => count.takes(row));
    return { counts, isFinal: !counts };
  }
  const numbers = numbered.map(numberOf);
  const steps = numbers.some((number, index) => numbers[index + 1] === number + 1);
  return { counts: steps || numbers.length < 3, isFinal: steps };
}

/** Follows row numbers that start at 1. */
export class RowCount {
  #number = 0;
  #line = 0;

  /** Whether a row has the next number. Lines that gave no row, such as bad ones, may have had some. */
  takes(row: CsvRecord): boolean {
    const number = numberOf(row);
    if (number <= this.#number || number - this.#number > row.line - this.#line) return false;
    this.#number = number;
    this.#line = row.lastLine;
    return true;
  }
}

function numberOf({ fields }: CsvRecord): number {
  return Number(fields[0]);
}
