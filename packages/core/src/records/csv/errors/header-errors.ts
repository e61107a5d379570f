// The errors for a header that cannot be found, or could be read in two ways. They always fail the
// flow.
import type { HeadraceError } from "../../../errors.ts";
import { excerpt } from "../../errors/excerpt.ts";
import { completeNames } from "../scan/names.ts";
import { type CsvRecord, rowsThrough } from "../scan/record.ts";
import { headerOptions, MAX_NAMES, parseError, skipAdvice } from "./message.ts";

/**
 * For a first line such as `Sales,,`. `start` is where the table starts if that line is a title.
 */
export function titleOrHeaderError(record: CsvRecord, start: CsvRecord): HeadraceError {
  const message =
    `Line ${record.line}, ${excerpt(record.raw)}, could be a title or a header. ` +
    `${skipAdvice(record, start)} If line ${record.line} is the header, pass ${ownNames(record)}.`;
  return parseError(record, message);
}

export function dataOrHeaderError(record: CsvRecord): HeadraceError {
  const message =
    `Line ${record.line}, ${excerpt(record.raw)}, could be a header or a row of data. If the file has no ` +
    `header, pass { header: false }, or names as header. If that line is the header, pass ${ownNames(record)}.`;
  return parseError(record, message);
}

/**
 * For a file with titles in which the `header` comes again, so that there is no one table to read.
 */
export function secondTableError(record: CsvRecord, header: CsvRecord): HeadraceError {
  const message =
    `Line ${record.line} repeats the header of line ${header.line}, so this file holds more than one table. ` +
    "Split the file, or pass { header: false } to get every line as an array and tell the tables apart yourself.";
  return parseError(record, message);
}

/** For a declared column that fits the names at all these `positions`. */
export function repeatedNameError(record: CsvRecord, positions: number[]): HeadraceError {
  const [first, second] = positions as [number, number];
  const column = record.fields[first]!.trim();
  const names = completeNames(
    record.fields.map((name, at) => (positions.includes(at) ? column : name)),
  );
  const message =
    `The header in line ${record.line} has ${excerpt(column)} twice, as columns ${first + 1} and ${second + 1}. ` +
    `Pass names that tell them apart, as in ${headerOptions(names, rowsThrough(record))}.`;
  return parseError(record, message, { column });
}

export function missingColumnsError(record: CsvRecord, wanted: string[]): HeadraceError {
  const found = record.fields.slice(0, MAX_NAMES).map((name) => excerpt(name.trim()));
  const message =
    `The header has no ${wanted.length === 1 ? "column" : "columns"} ${wanted.map(excerpt).join(", ")}. ` +
    `The closest row is line ${record.line}, with ${found.join(", ")}. ` +
    "Correct the names in columns, or pass delimiter or skipRows if that row was misread or is not the header.";
  return parseError(record, message, { column: wanted[0] });
}

/** The options that pass the record's own fields as `header`, and skip its line. */
function ownNames(record: CsvRecord): string {
  return headerOptions(completeNames(record.fields), rowsThrough(record));
}
