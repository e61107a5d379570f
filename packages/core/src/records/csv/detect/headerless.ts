// Decides whether a file has no header. It is asked only about a first line that makes a poor
// header, because it repeats a value or has a blank above values.
import { isNumber, isNumberLike, type Line } from "./lines.ts";

/**
 * Whether a first line with repeated or blank cells is a row of data, as `0,0` is above `0.01,0`.
 * Taking it for names would lose a row. The line is compared with up to ten rows below it:
 *
 * - `"no"`, it is a header, if it has no number, or a cell is of another kind than its whole column,
 *   such as a word above numbers. So is a line of names like `Town,2030,2031` whose words do not
 *   come again below.
 * - `"yes"`, it is data, if one of its words comes again in the same column, or if it starts with a
 *   number and its numbers could not be those of numbered columns.
 * - `"maybe"` otherwise, as for `Dose,1,1,2,2`. The caller turns that into an error.
 */
export function isData([first, ...below]: readonly Line[]): "yes" | "maybe" | "no" {
  const { cells, values, isNames } = first!;
  const rows = below.filter((row) => row.cells.length === cells.length).slice(0, 10);
  const columns = cells.map((_, index) => rows.flatMap((row) => row.cells[index] || []));
  const isLikeColumn = (cell: string, index: number) =>
    cell === "" ||
    columns[index]!.length === 0 ||
    columns[index]!.some((other) => isNumberLike(other) === isNumberLike(cell));
  if (rows.length === 0 || !values.some(isNumberLike) || !cells.every(isLikeColumn)) return "no";
  // A column does not hold its own name, so a word that comes again below is a value.
  const recurs = cells.some((cell, at) => !isNumberLike(cell) && columns[at]!.includes(cell));
  if (isNames && !recurs && !isNumberLike(cells[0]!)) return "no";
  // Whole numbers that never fall, as in `1,1,2,2`, could be the names of numbered columns.
  const counts = values.filter(isNumber).map(Number);
  const isSeries = counts.every((n, at) => Number.isInteger(n) && n >= (counts[at - 1] ?? 1));
  return recurs || (isNumberLike(cells[0]!) && !(isSeries && counts.length > 0)) ? "yes" : "maybe";
}
