import type { Flaw } from "./field-splitter.ts";

/** One record of the input, split into fields. To save an object for each, a `Scanner` itself serves as its current record. */
export interface CsvRecord {
  readonly fields: readonly string[];
  readonly flaw: Flaw | undefined;
  /** Whether the record is nothing but delimiters and white space. */
  readonly isEmpty: boolean;
  readonly delimiter: string;
  /** The record as it stands in the input, without its line break. */
  readonly raw: string;
  /** The lines that the record starts and ends in, counted from 1. */
  readonly line: number;
  readonly lastLine: number;
  /** The value of `skipRows` that would make this record the first. */
  readonly rowsAbove: number;
}

/** A copy that stays as it is when the scanner moves on. */
export function copyRecord(record: CsvRecord): CsvRecord {
  const { fields, flaw, isEmpty, delimiter, raw, line, lastLine, rowsAbove } = record;
  return { fields: fields.slice(), flaw, isEmpty, delimiter, raw, line, lastLine, rowsAbove };
}

/** The value of `skipRows` that would make this record the last to be skipped. */
export function rowsThrough({ rowsAbove, line, lastLine }: CsvRecord): number {
  return rowsAbove + lastLine - line + 1;
}
