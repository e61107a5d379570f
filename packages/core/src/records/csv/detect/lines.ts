// What the lines at the start of a file look like, for telling titles, headers and data apart.
import type { CsvRecord } from "../scan/record.ts";

/** A record that is not empty, with the measures that `findTable` compares. */
export interface Line {
  record: CsvRecord;
  /** The trimmed fields. */
  cells: string[];
  /** The cells that are not blank. */
  values: string[];
  /** The number of different values. */
  distinct: number;
  /** The number of cells, without blank ones at the end. */
  extent: number;
  /** Whether every value could be the name of a column. */
  isNames: boolean;
  /** Whether it has a blank line above it and none below, as a header under a title often has. */
  isSetApart: boolean;
}

const NUMBER_OR_DATE = /^[-+(\p{Sc}\s]{0,3}\.?\d[-+\d\s.,:/'%)TZ\p{Sc}]*(?:e[-+]?\d+)?$/iu;
const MISSING_VALUE = /^(?:n\/?a|nan|null|none|unknown|true|false|[-.?]+)$/i;
const YEAR = /^(?:1[89]|20)\d\d(?:[-/]\d\d(?:\d\d)?)?$/;

/**
 * Measures the records that are not empty. `lineAbove` is the number of the last line of text
 * before them, or 0.
 */
export function toLines(records: readonly CsvRecord[], lineAbove: number): Line[] {
  const filled = records.filter(({ isEmpty }) => !isEmpty);
  return filled.map((record, index) => {
    const cells = record.fields.map((field) => field.trim());
    const values = cells.filter((cell) => cell !== "");
    const hasGapAbove = record.line > (filled[index - 1]?.lastLine ?? lineAbove) + 1;
    return {
      record,
      cells,
      values,
      distinct: new Set(values).size,
      extent: cells.findLastIndex((cell) => cell !== "") + 1,
      isNames: !record.flaw && areNames(values),
      isSetApart: hasGapAbove && filled[index + 1]?.line === record.lastLine + 1,
    };
  });
}

/**
 * Whether all these cells could be names of columns: words, or years in a row as in
 * `Country,2030,2031`.
 */
export function areNames(values: readonly string[]): boolean {
  const others = values.filter((cell) => isNumber(cell) || MISSING_VALUE.test(cell));
  const years = [...new Set(others)].map((cell) => (YEAR.test(cell) ? +cell.slice(0, 4) : NaN));
  // A single number or missing value is data. Only a run of years can be names.
  if (years.length === 1) return false;
  return years.every((year, index) => index === 0 || Math.abs(year - years[index - 1]!) === 1);
}

/** Whether a trimmed cell is a number, an amount or a date in digits, and nothing else. */
export function isNumber(cell: string): boolean {
  return NUMBER_OR_DATE.test(cell);
}

/** Whether a cell opens as an amount, a date or an ID does, and a column's name seldom does. */
export function isNumberLike(cell: string): boolean {
  return /^\s*[-+(\p{Sc}]{0,2}\d/u.test(cell);
}

/** Whether a cell has four words or more, which is long for the name of a column. */
export function isProse(cell: string): boolean {
  return cell.trim().split(/\s+/, 4).length === 4;
}

/** Whether a record starts with `#`, other than as the name of a column of row numbers. */
export function isComment({ raw }: CsvRecord): boolean {
  return /^#(?! *[,;\t|] *[^,;\t|\s])/.test(raw);
}

/** Whether a space follows each delimiter in a record, as it does a comma in a sentence. */
export function isPunctuated({ fields }: CsvRecord): boolean {
  return fields.length > 1 && fields.slice(1).every((field) => field.startsWith(" "));
}

/**
 * Whether the delimiters of a record are the commas of a sentence, unlike those of the `next`:
 * `Stock of May, by town`.
 */
export function isSentence(record: CsvRecord, next: CsvRecord): boolean {
  return isPunctuated(record) && !isPunctuated(next) && (isComment(record) || isProse(record.raw));
}
