// Finds a table among lines of other text, such as the title and notes above a bank statement.
import { DELIMITERS, type Dialect } from "../scan/dialect.ts";
import { type CsvRecord, splitAgain } from "../scan/record.ts";
import { isComment, isNumber, isNumberLike, isSentence, type Line, toLines } from "./lines.ts";

/** The table that most of the lines belong to. */
export interface Table {
  /** Its header, or its first row if it has none. */
  header: Line;
  /** The lines before it. */
  above: Line[];
  /** The lines after the header that have its number of fields, or nearly. */
  rows: Line[];
  /** The columns that have a name in the header and numbers below it. */
  numberColumns: number[];
  /** Whether it is more than a few values of a single column that happen to hold the delimiter. */
  isLikely: boolean;
}

/**
 * From this many lines on, with the header, a table counts as long. So many values of a single
 * column seldom hold the same number of delimiters by chance, and half a sample is enough to see it.
 */
const LONG_TABLE = 10;
/**
 * The most lines that may follow a table which counts as ending the sample: one for totals and one
 * for a note. More suggest that the table is a few odd lines in a list.
 */
const MAX_FOOTERS = 2;
/** The most lines of names on top of each other, such as groups of columns, columns and units. */
const MAX_HEADER_LINES = 4;

/**
 * The table among `records`, if there is one. `lineAbove` is the number of the last line of text
 * before them, or 0. It shows whether blank lines precede the first record.
 */
export function findTable(records: readonly CsvRecord[], lineAbove: number): Table | undefined {
  const lines = toLines(records, lineAbove);
  const start = lines.findIndex((_, index) => startsTable(lines.slice(index)));
  if (start === -1) return undefined;
  const index = headerIndex(lines, start);
  const header = lines[index]!;
  const rows = rowsUnder(lines.slice(index));
  if (rows.length === 0) return undefined;
  // A line of units may stand between the names and the numbers.
  const numberColumns = [header, ...rows.slice(0, 1)]
    .map((line) => (header.isNames ? findNumberColumns(lines.slice(lines.indexOf(line))) : []))
    .reduce((direct, further) => (direct.length > 0 ? direct : further));
  const footers = lines.length - 1 - lines.indexOf(rows.at(-1)!);
  // Rows must outnumber footers, or any two lines with a comma near the end would be a table.
  const endsLines = footers <= Math.min(MAX_FOOTERS, rows.length - 1);
  const isLong = rows.length + 1 >= LONG_TABLE;
  const isTitle = ({ record }: Line, at: number) => at < index && isSentence(record, header.record);
  const split = lines.filter((line, at) => line.values.length > 1 && !isTitle(line, at)).length;
  // A damaged row or a subtotal here and there does not make a table irregular: one line in ten
  // may differ, or one line in a short table, as long as most lines fit.
  const even = rows.filter((row) => fitScore(header, row) === 1).length;
  const span = lines.length - 1 - footers - index;
  const isMost = (count: number) => span - count < count && span - count <= Math.max(1, count / 10);
  const isRegular = isMost(even);
  // No one of these proves a table, so it takes two.
  const signs = [
    header.isSetApart,
    numberColumns.length > 0,
    // One delimiter in each value is common (`Miller, Jo`), but two in each are not.
    isRegular && header.cells.length > 2,
    // The table has three quarters of the lines with a delimiter, which leaves room for a few notes
    // but not for a second table of its size.
    (isRegular || (numberColumns.length > 0 && isMost(rows.length))) &&
      rows.length + 1 >= 0.75 * split,
    isRegular && isLong && endsLines,
  ];
  const isWhole = endsLines || isLong || (numberColumns.length > 0 && rows.length > 1);
  const isLikely = isWhole && signs.filter(Boolean).length >= 2;
  return { header, above: lines.slice(0, index), rows, numberColumns, isLikely };
}

/**
 * Like `findTable`, but it also tries the other delimiters and takes the table with the most rows,
 * since a title may have suggested the wrong delimiter.
 */
export function findAnyTable(
  records: readonly CsvRecord[],
  lineAbove: number,
  dialect: Dialect,
): Table | undefined {
  let best = findTable(records, lineAbove);
  for (const delimiter of DELIMITERS.filter((one) => one !== dialect.quote)) {
    const again = records.map((record) => splitAgain(record, dialect, "none", delimiter));
    const table = findTable(again, lineAbove);
    if (table?.isLikely && table.rows.length > (best?.rows.length ?? 0)) best = table;
  }
  return best;
}

/**
 * The columns that have a name in the first line, and mostly numbers in the next few, starting with
 * one. Five rows are enough for a majority to outvote two cells such as `n/a`, and few enough to
 * test every line as a header.
 */
export function findNumberColumns(lines: readonly Line[]): number[] {
  const [header, ...rows] = lines.slice(0, 6);
  if (!header?.isNames || !rows[0] || fitScore(header, rows[0]) === 0) return [];
  const fitting = rows.filter((row) => fitScore(header, row) > 0);
  return header.cells.flatMap((name, index) => {
    const below = fitting.flatMap(({ cells }) => cells[index] || []);
    const isNumeric = isNumber(rows[0]!.cells[index] ?? "") && name !== "";
    return isNumeric && below.filter(isNumber).length > below.length / 2 ? index : [];
  });
}

/**
 * How well a line fits under a header: 1 if it has a field for each name, 0.5 if it is short, and 0
 * if it is malformed, has a single field, or has values past the end of the header. A short line
 * counts half, so that short lines alone never make the majority that `startsTable` asks for.
 */
function fitScore(header: Line, { record, cells, extent }: Line): number {
  if (record.flaw || cells.length === 1 || extent > header.cells.length) return 0;
  return cells.length >= header.extent ? 1 : 0.5;
}

function rowsUnder([header, ...below]: readonly Line[]): Line[] {
  return below.filter((line) => fitScore(header!, line) > 0);
}

/**
 * Whether the first line can start a table: it has more than half as many values as a usual row,
 * and most of the lines below that have several fields fit under it. Half lets a header lack some
 * names, but rules out a padded title or note above a wide table.
 */
function startsTable(lines: readonly Line[]): boolean {
  const [first, next] = lines as [Line, Line?];
  if (!next || fitScore(first, first) === 0 || fitScore(first, next) === 0) return false;
  if (isRemark(lines)) return false;
  const rows = rowsUnder(lines);
  // pandas leaves the first name blank.
  const filled = first.values.length + Number(first.cells[0] === "");
  if (filled < 2 || filled <= median(rows.map(({ values }) => values.length)) / 2) return false;
  const split = lines.slice(1).filter(({ cells }) => cells.length > 1);
  const fits = rows.reduce((sum, row) => sum + fitScore(first, row), 0);
  // Every row may be short, if it is no header itself.
  if (fits <= split.length / 2)
    return first.isNames && !next.isNames && rows.length === split.length;
  // Many notes such as `Account;12 3456` can outnumber the rows of a wider table below them.
  const wider = lines.findIndex(({ extent }) => extent > first.cells.length);
  const rest = lines.slice(wider);
  if (wider === -1 || !rest[0]!.isNames || rest[1]?.cells.length !== rest[0]!.cells.length)
    return true;
  return rest.some((line) => fitScore(first, line) > 0);
}

/**
 * Whether the first line is a comment or a title, although the rows fit it as they would the header
 * `# id,name`.
 */
function isRemark(lines: readonly Line[]): boolean {
  const [{ record }, { record: next }] = lines as [Line, Line];
  // Values can start with # too, but then they are not all at the top.
  const comments = lines.filter((line) => isComment(line.record));
  const isBlock = comments.length > 1 && comments.at(-1) === lines[comments.length - 1];
  if (isBlock && next.raw.startsWith("# ")) return true;
  return isSentence(record, next) && findNumberColumns(lines.slice(1)).length > 0;
}

/**
 * Finds the header at or after `start`. Notes above it can be as wide, since spreadsheets pad them
 * with delimiters.
 */
function headerIndex(lines: readonly Line[], start: number): number {
  // The first line of names with numbers right below it. The header is usually this line or one
  // above it.
  const last = lines.findIndex(
    (_, at) => at >= start && findNumberColumns(lines.slice(at)).length > 0,
  );
  if (last !== -1 && !isComment(lines[start]!.record)) {
    const before = lines.slice(start, last);
    const names = lines[last]!;
    if (names.isSetApart || before.every(({ distinct }) => distinct < names.distinct)) return last;
  }
  const first = lines[start]!;
  const usual = median(rowsUnder(lines.slice(start)).map(({ extent }) => extent));
  const full = lines.findIndex((line, at) => at >= start && line.extent >= usual);
  const isNote = !first.isNames || isNumberLike(first.cells[1]!) || lines[full]?.isSetApart;
  if (full > start && isNote && lines[full]!.isNames) return full;
  // Of several lines of names, the one that tells the most columns apart is the header.
  const stacked = last > start && last - start < MAX_HEADER_LINES ? lines.slice(start, last) : [];
  // A line of units has no more cells than the names above it.
  if (
    stacked.length > 0 &&
    stacked.every(({ values, isNames }) => isNames && values.length < lines[last]!.values.length)
  )
    return last;
  const most = Math.max(...stacked.map(({ distinct }) => distinct));
  const best = stacked.findIndex(({ distinct, isNames }) => distinct === most && isNames);
  // A name for a group spans two columns or more, so a line of groups has at most half as many.
  return best > 0 && first.distinct <= most / 2 ? start + best : start;
}

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] ?? 0;
}
