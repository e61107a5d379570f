// Decides whether the lines above a table are titles and notes, which can be skipped without
// asking.
import type { CsvRecord } from "../scan/record.ts";
import { findNumberColumns, type Table } from "./find-table.ts";
import {
  isComment,
  isNumber,
  isNumberLike,
  isProse,
  isPunctuated,
  isSentence,
  type Line,
} from "./lines.ts";

/**
 * Whether a file's first record looks like a title or a note, although the next one fits under it.
 * It only makes the parser wait for more rows, so it errs towards no, to delay few files.
 */
export function looksLikeTitle(first: CsvRecord, next: CsvRecord): boolean {
  const [label = "", value, third] = first.fields.filter((field) => field.trim() !== "");
  if (isSentence(first, next) || (isComment(first) && isComment(next))) return true;
  if (third !== undefined) return false;
  if (next.line > first.lastLine + 1 || label.endsWith(":")) return true;
  if (value === undefined) return !/^\p{Ll}\S*$/u.test(label) && next.raw.trim().includes(" ");
  return first.fields.length > 3 || (!isNumberLike(label) && isNumberLike(value));
}

/** Whether the file has no other sensible reading than as this table under titles and notes. */
export function isUnderTitles(table: Table): boolean {
  const { header, above } = table;
  if (!header.isNames || above.length === 0 || hasRivalHeader(table) || hasTable(above))
    return false;
  return above.every((line) => isNote(line, header)) && showsHeader(table);
}

/**
 * Whether there is evidence that the table's first line is a header, and not just a value in a
 * single-column file that happens to contain the delimiter.
 */
function showsHeader({ header, above, rows, numberColumns, isLikely }: Table): boolean {
  const { record, cells } = above.at(-1)!;
  const fitsAsHeader = cells.length === header.cells.length && !isSentence(record, header.record);
  if (!fitsAsHeader && above.every((line) => isComment(line.record))) return true;
  // A long list of names may end in two lines with a comma by chance.
  if (!isLikely || (above.length > 3 && rows.length < 2 && !header.isSetApart)) return false;
  if (numberColumns.length > 0) return true;
  // `Miller, Jo` under `name` may be one value.
  if (header.cells.length === 2 && isPunctuated(header.record)) return false;
  if (header.isSetApart) return true;
  const isTitle = ({ cells, values }: Line) =>
    values.length === 1 && (cells.length > 2 || isProse(values[0]!));
  return header.cells.length > 2 && above.every(isTitle);
}

/** Whether a line above `header` reads as a title or a note, and not as a row of the table. */
function isNote({ record, cells, values, distinct }: Line, header: Line): boolean {
  if (record.flaw) return record.flaw.kind === "strayQuote" && cells.length < header.cells.length;
  if (values.length === 1 || isComment(record) || isSentence(record, header.record)) return true;
  if (distinct < header.distinct || values.length <= header.values.length / 2) return true;
  // A title may hold commas of its own, and a note may be as wide as a table that is set apart from
  // it.
  if (header.isSetApart && cells.length <= header.cells.length) return true;
  return cells.length !== header.cells.length && values.some(isProse);
}

/** Whether the line right above or below the header could be the header as well. */
function hasRivalHeader({ header, above, rows, numberColumns }: Table): boolean {
  const next = rows[0]!;
  // A line of units differs from a second line of names in its blanks or repeats.
  const isAlsoNames = next.isNames && next.distinct >= header.distinct;
  if (
    isAlsoNames &&
    findNumberColumns(rows).length > 0 &&
    !findNumberColumns([header, ...rows]).length
  )
    return true;
  const { record, cells, values, distinct, isNames } = above.at(-1)!;
  if (header.isSetApart || !isNames || distinct < 2 || isComment(record)) return false;
  if (cells.length !== header.cells.length && values.some(isProse)) return false;
  if (values.some(isNumberLike) || isSentence(record, header.record)) return false;
  const isNearlyFull = distinct >= header.distinct - 1 && values.length >= header.values.length - 1;
  return isNearlyFull || numberColumns.every((index) => cells[index] === "");
}

/** Whether some of the lines are data, which skipping them would lose. */
function hasTable(above: Line[]): boolean {
  const lines = above.filter(({ record, distinct }) => distinct > 1 && !isComment(record));
  const isNumbers = ({ values, isNames }: Line) => !isNames && values.every(isNumber);
  if (lines.some(isNumbers)) return true;
  if (lines.filter(({ values, isNames }) => values.length > 2 && !isNames).length > 2) return true;
  return lines.some(
    (_, at) => at + 2 < lines.length && findNumberColumns(lines.slice(at)).length > 0,
  );
}
