import type { Dialect } from "./dialect.ts";
import { FieldSplitter, type Flaw, type Trim } from "./field-splitter.ts";

/**
 * One CSV record, split into fields. To avoid an object per record, a `Scanner` itself serves as
 * its current record, so use `copyRecord` to keep one.
 */
export interface CsvRecord {
  readonly fields: readonly string[];
  readonly flaw: Flaw | undefined;
  /** The positions of the fields that are `nullValue` without quotes. */
  readonly nulls: readonly number[];
  /**
   * Whether a field has a quote that does not open or close it. Under the wrong delimiter, many
   * have.
   */
  readonly hasInnerQuote: boolean;
  /** Whether the record is nothing but delimiters and white space. */
  readonly isEmpty: boolean;
  readonly delimiter: string;
  /** The record as it stands in the input, without its line break. */
  readonly raw: string;
  /** The line that the record starts in, counted from 1. */
  readonly line: number;
  /** The line that the record ends in, which is a later one if it has quoted line breaks. */
  readonly lastLine: number;
  /** The value of `skipRows` that would make this record the first. */
  readonly rowsAbove: number;
}

/** A copy that stays as it is when the scanner moves on. */
export function copyRecord(record: CsvRecord): CsvRecord {
  const { isEmpty, raw, line, lastLine, rowsAbove } = record;
  return { ...copyFields(record), isEmpty, raw, line, lastLine, rowsAbove };
}

/** A copy of a record, split again with other trimming or another delimiter. */
export function splitAgain(
  record: CsvRecord,
  dialect: Dialect,
  trim: Trim,
  delimiter = record.delimiter,
): CsvRecord {
  const splitter = new FieldSplitter(dialect, delimiter);
  splitter.trim = trim;
  // `true` says that no text follows, so the record needs no line break.
  splitter.load(record.raw, true);
  splitter.split(0);
  return { ...copyRecord(record), ...copyFields(splitter) };
}

function copyFields({ fields, flaw, nulls, hasInnerQuote, delimiter }: CsvRecord | FieldSplitter) {
  return { fields: fields.slice(), flaw, nulls: nulls.slice(), hasInnerQuote, delimiter };
}

/** The fields of a record with its nulls in place, and empty values added up to `width`. */
export function valuesOf(
  record: CsvRecord,
  width: number,
  nullValue: string | undefined,
): (string | null)[] {
  const values: (string | null)[] = record.fields.slice();
  for (const index of record.nulls) values[index] = null;
  while (values.length < width) values.push(nullValue === "" ? null : "");
  return values;
}

/** The value of `skipRows` that would make this record the last to be skipped. */
export function rowsThrough({ rowsAbove, line, lastLine }: CsvRecord): number {
  return rowsAbove + lastLine - line + 1;
}
