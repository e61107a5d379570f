// Finds a table among lines of other text, such as the title and notes above a bank statement.
import { DELIMITERS, type Dialect, isBlank } from "../scan/dialect.ts";
import { FieldSplitter } from "../scan/field-splitter.ts";
import type { CsvRecord } from "../scan/record.ts";

/** Two or more records in a row with the same number of fields. */
export interface Table {
  header: CsvRecord;
  /** The number of records, with the header. */
  size: number;
  /** Whether it is more than a few values of a single column that happen to hold the delimiter. */
  isLikely: boolean;
}

const LONG_TABLE = 10;
const MAX_FOOTERS = 2;

/** The longest table among `records`, none of which is empty. `lineAbove` is the last line of text before them. */
export function findTable(records: readonly CsvRecord[], lineAbove: number): Table | undefined {
  // A header often has a blank line above it and none below.
  const isSetApart = (record: CsvRecord) => {
    const index = records.indexOf(record);
    const above = records[index - 1]?.lastLine ?? lineAbove;
    return record.line > above + 1 && records[index + 1]?.line === record.lastLine + 1;
  };
  const run = longestRun(records);
  const rows = run.slice(headerIndex(run, isSetApart));
  const [header] = rows;
  if (!header || rows.length < 2) return undefined;
  const footers = records.length - 1 - records.indexOf(rows.at(-1)!);
  const endsRecords = footers <= Math.min(MAX_FOOTERS, rows.length - 2);
  const isLong = rows.length >= LONG_TABLE;
  const split = records.filter(({ fields }) => fields.length > 1).length;
  // No one of these proves a table, so it takes two.
  const signs = [
    isSetApart(header),
    startsWithNamesAboveNumbers(rows),
    header.fields.length > 2,
    rows.length >= 0.75 * split,
    isLong && endsRecords,
  ];
  const isLikely = (endsRecords || isLong) && signs.filter(Boolean).length >= 2;
  return { header, size: rows.length, isLikely };
}

/** The same under whichever delimiter gives the longest, since a title may have suggested the wrong one. */
export function findAnyTable(
  records: readonly CsvRecord[],
  lineAbove: number,
  dialect: Dialect,
): Table | undefined {
  let best = findTable(records, lineAbove);
  for (const delimiter of DELIMITERS.filter((one) => one !== dialect.quote)) {
    const splitter = new FieldSplitter(dialect, delimiter);
    const resplit = records.map((record) => {
      splitter.load(record.raw, true);
      splitter.split(0);
      return { ...record, fields: splitter.fields.slice(), flaw: splitter.flaw };
    });
    const table = findTable(resplit, lineAbove);
    if (table?.isLikely && table.size > (best?.size ?? 0)) best = table;
  }
  return best;
}

/** Whether a cell opens as an amount, a date or an ID does, and a column's name seldom does. */
export function isNumberLike(cell: string): boolean {
  return /^\s*[-+(\p{Sc}]{0,2}\d/u.test(cell);
}

function longestRun(records: readonly CsvRecord[]): CsvRecord[] {
  let longest: CsvRecord[] = [];
  let run: CsvRecord[] = [];
  for (const record of records) {
    const isLoneLine = record.flaw !== undefined || record.fields.length === 1;
    // A line such as `Subtotal` does not end a table that has shown itself by names above numbers.
    if (isLoneLine ? !startsWithNamesAboveNumbers(run) : !run[0] || !continues(run, record))
      run = [];
    if (isLoneLine) continue;
    if (run.push(record) >= longest.length) longest = run;
  }
  return longest;
}

/** Whether a record is another row of a table: as wide, but for delimiters at its end, or a short row of numbered ones. */
function continues([header]: CsvRecord[], record: CsvRecord): boolean {
  const { fields } = record;
  const width = header!.fields.length;
  if (fields.length >= width) return fields.slice(width).every(isBlank);
  return isNames(header!) && isNumberLike(fields[0]!);
}

/** Where the header is in a run of equally wide records. Notes above it can be as wide, since spreadsheets pad them. */
function headerIndex(run: CsvRecord[], isSetApart: (record: CsvRecord) => boolean): number {
  const aboveNumbers = run.findIndex((_, index) => startsWithNamesAboveNumbers(run.slice(index)));
  if (aboveNumbers !== -1) {
    if (isSetApart(run[aboveNumbers]!) || run.findIndex(isNames) === aboveNumbers)
      return aboveNumbers;
  }
  const extents = run.map(({ fields }) => fields.findLastIndex((cell) => !isBlank(cell)));
  const median = extents.toSorted((a, b) => a - b)[extents.length >> 1] ?? 0;
  return extents.findIndex((extent) => extent >= median);
}

/** Whether every cell could be the name of a column. */
function isNames({ fields }: CsvRecord): boolean {
  return fields.every((cell) => !isBlank(cell) && !isNumberLike(cell));
}

/** Whether the first record is all names, and one of them has numbers in the three rows below it. */
function startsWithNamesAboveNumbers(records: CsvRecord[]): boolean {
  const [header, ...rows] = records.slice(0, 4);
  if (!header || rows.length === 0 || !isNames(header)) return false;
  return header.fields.some((_, index) =>
    rows.every(({ fields }) => isNumberLike(fields[index] ?? "")),
  );
}
