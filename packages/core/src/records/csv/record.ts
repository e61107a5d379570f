import type { Flaw } from "./field-cutter.ts";

/** One record of the input, cut into fields. A `Scanner` is the one that it has just found. */
export interface CsvRecord {
  readonly fields: readonly string[];
  readonly flaw: Flaw | undefined;
  readonly isEmpty: boolean;
  readonly delimiter: string;
  readonly raw: string;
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
