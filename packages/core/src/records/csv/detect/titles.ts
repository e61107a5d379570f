// Decides whether the lines above a table are titles and notes, which can be skipped without
// asking. The thresholds lean towards no: that costs the caller an error which names `skipRows`,
// while a wrong yes loses lines unseen.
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
  // A title has one value and a note two, a label and its value. Three are taken for names.
  if (third !== undefined) return false;
  if (next.line > first.lastLine + 1 || label.endsWith(":")) return true;
  if (value === undefined) return !/^\p{Ll}\S*$/u.test(label) && next.raw.trim().includes(" ");
  // Two values in four or more fields are a padded note. In three, they may be a header that ends
  // in a delimiter.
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
 * Whether the table's first line could be a row of data, although it has no plain number. Above a
 * column of numbers, a blank may be a missing value (`Jo,Leeds,` above `Al,York,42`), and a cell
 * such as `12a` or `<5` may be an untidy one.
 */
export function mayStartWithData({ header, rows }: Table): boolean {
  return header.cells.some((cell, index) => {
    // pandas leaves the first name blank. Plain numbers in a line of names are a run of years.
    const isOdd = cell === "" ? index > 0 : !isNumber(cell) && /^[^\p{L}]*\d/u.test(cell);
    if (!isOdd) return false;
    const below = rows.flatMap(({ cells }) => cells[index] || []);
    return below.filter(isNumberLike).length > below.length / 2;
  });
}

/**
 * Whether there is evidence that the table's first line is a header, and not just a value in a
 * single-column file that happens to contain the delimiter.
 */
function showsHeader({ header, above, rows, numberColumns, isLikely }: Table): boolean {
  const { record, cells } = above.at(-1)!;
  const fitsAsHeader = cells.length === header.cells.length && !isSentence(record, header.record);
  if (!fitsAsHeader && above.every((line) => isComment(line.record))) return true;
  // A list of names may end in two lines with a comma by chance. More than three lines above are
  // more like such a list than a title, so they need a second row or a blank line as evidence.
  if (!isLikely || (above.length > 3 && rows.length < 2 && !header.isSetApart)) return false;
  if (numberColumns.length > 0) return true;
  // `Miller, Jo` under `name` may be one value.
  if (header.cells.length === 2 && isPunctuated(header.record)) return false;
  if (header.isSetApart) return true;
  // With no numbers and no blank line, it takes three columns, since one comma is common in a
  // value. Each line above must be padded to three cells or be prose, as a lone name seldom is.
  const isTitle = ({ cells, values }: Line) =>
    values.length === 1 && (cells.length > 2 || isProse(values[0]!));
  return header.cells.length > 2 && above.every(isTitle);
}

/** Whether a line above `header` reads as a title or a note, and not as a row of the table. */
function isNote({ record, cells, values, distinct }: Line, header: Line): boolean {
  if (record.flaw) return record.flaw.kind === "strayQuote" && cells.length < header.cells.length;
  if (values.length === 1 || isComment(record) || isSentence(record, header.record)) return true;
  // A row fills most of its columns, so a line that fills half or fewer is a note.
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
  // A header may lack one name, as that of the row labels, and still be the header.
  const isNearlyFull = distinct >= header.distinct - 1 && values.length >= header.values.length - 1;
  return isNearlyFull || numberColumns.every((index) => cells[index] === "");
}

/** Whether some of the lines are data, which skipping them would lose. */
function hasTable(above: Line[]): boolean {
  const lines = above.filter(({ record, distinct }) => distinct > 1 && !isComment(record));
  const isNumbers = ({ values, isNames }: Line) => !isNames && values.every(isNumber);
  if (lines.some(isNumbers)) return true;
  // A note or two may have a third value, as `Balance;5,00;EUR` has. Three such lines are rows.
  if (lines.filter(({ values, isNames }) => values.length > 2 && !isNames).length > 2) return true;
  // Names need two lines below them to be a table, since `Period;May` above `Account;12` is notes.
  return lines.some(
    (_, at) => at + 2 < lines.length && findNumberColumns(lines.slice(at)).length > 0,
  );
}
