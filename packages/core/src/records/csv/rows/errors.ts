// The errors of `parseCsv`. Each says what is wrong, in which line, and which option reads such a file.
import { is } from "../../../checks/kinds.ts";
import { HeadraceError } from "../../../errors.ts";
import { excerpt } from "../../errors/excerpt.ts";
import type { Flaw } from "../scan/field-splitter.ts";
import { type CsvRecord, rowsThrough } from "../scan/record.ts";
import { ConversionError } from "./converters.ts";

const SKIP = "pass onError to skip such rows";
const NAME_COLUMNS =
  "Pick the columns that you want with columns, or name them all with header and skipRows.";
/** The most names of columns in a message. */
const MAX_NAMES = 20;

/** The `ERR_PARSE` for a record. */
function parseError(
  record: CsvRecord,
  message: string,
  more: { column?: string | number; cause?: unknown } = {},
) {
  return new HeadraceError("ERR_PARSE", message, { line: record.line, raw: record.raw, ...more });
}

/** A column goes by its name, or by its position, from 1, where it has none. */
function columnOf(names: readonly string[], index: number): string | number {
  return names[index] || index + 1;
}

function label(column: string | number): string {
  return `column ${typeof column === "string" ? excerpt(column) : column}`;
}

function count(fields: number): string {
  return fields === 1 ? "1 field" : `${fields} fields`;
}

export function quoteError(record: CsvRecord, flaw: Flaw, names: readonly string[]): HeadraceError {
  const { line, lastLine } = record;
  const column = columnOf(names, flaw.field);
  const asText = "pass { quote: false } if quotes are ordinary text in this file";
  if (flaw.kind === "unclosedQuote") {
    const message = `Line ${line} opens a quote in ${label(column)} that is never closed. Close it, or ${asText}.`;
    return parseError(record, message, { column });
  }
  const message =
    flaw.kind === "runawayQuote"
      ? `Line ${line} opens a quote in ${label(column)} that is not closed properly, which makes one record of ` +
        `lines ${line} to ${lastLine}. Close it, and double any quotes inside it, or ${asText}.`
      : `${lastLine > line ? `The record in lines ${line} to ${lastLine}` : `Line ${line}`} has a stray quote in ` +
        `${label(column)}. Quote the whole field and double the quotes in it, ` +
        "or pass { lenientQuotes: true } to keep them as text.";
  return parseError(record, message, { column });
}

export function tooManyFieldsError(record: CsvRecord, limit: number): HeadraceError {
  const { line } = record;
  const message = `Line ${line} has more than ${limit} fields. Raise maxColumns if the table is really that wide.`;
  return new HeadraceError("ERR_LIMIT", message, { line, limit });
}

/** `likelyHeader` is a record that may be the header, if what was taken for that is a title. */
export function fieldCountError(
  record: CsvRecord,
  names: readonly string[],
  width: number,
  likelyHeader: CsvRecord | undefined,
): HeadraceError {
  const found = record.fields.length;
  const advice =
    found > width
      ? `${quoteFields(record)}${width === 1 ? oneColumn(record) : ""}`
      : `Add the missing fields, ${SKIP}, or pass { header: false } to get rows of any length.`;
  const message = `Line ${record.line} has ${count(found)} but the header has ${width}.`;
  const column = columnOf(names, Math.min(found, width));
  return parseError(record, `${message} ${withTitleAdvice(record, likelyHeader, advice)}`, {
    column,
  });
}

/**
 * A row that differs from the others in blank fields at its end. `usual` is their number of fields, and `skipRows`
 * passes over the header, if the file has one.
 */
export function trailingDelimiterError(
  record: CsvRecord,
  names: readonly string[],
  usual: number,
  skipRows: number | undefined,
): HeadraceError {
  const found = record.fields.length;
  const others = usual === names.length ? "the header has" : "other rows have";
  const advice = found > usual ? quoteFields(record) : `Add the missing fields, or ${SKIP}.`;
  const given = names.length > MAX_NAMES ? ["...names"] : names.map((name) => JSON.stringify(name));
  const blanks = Array(Math.min(Math.max(found, usual) - names.length, MAX_NAMES)).fill('""');
  const header = `header: [${[...given, ...blanks].join(", ")}]`;
  const message =
    `Line ${record.line} has ${count(found)} but ${others} ${usual}. ${advice} If its values are in the right ` +
    `columns, and only some rows end in a delimiter, pass { ${header}${skipRows === undefined ? "" : `, skipRows: ${skipRows}`} }.`;
  return parseError(record, message, { column: columnOf(names, Math.min(found, usual)) });
}

function quoteFields({ delimiter }: CsvRecord): string {
  return `Quote fields that contain ${JSON.stringify(delimiter)}, or ${SKIP}.`;
}

/** The advice for a single column whose values hold the delimiter: name one that they do not hold. */
function oneColumn({ raw }: CsvRecord): string {
  const unused = ["\t", "|", ";"].find((delimiter) => !raw.includes(delimiter));
  return unused ? ` For a file of one column, pass { delimiter: ${JSON.stringify(unused)} }.` : "";
}

export function unnamedColumnError(
  record: CsvRecord,
  index: number,
  likelyHeader?: CsvRecord,
): HeadraceError {
  const message = `Line ${record.line} has ${excerpt(record.fields[index]!)} in column ${index + 1}, which has no name.`;
  return parseError(record, `${message} ${withTitleAdvice(record, likelyHeader, NAME_COLUMNS)}`, {
    column: index + 1,
  });
}

/** Puts the `skipRows` that leads to `likelyHeader` before other advice. */
function withTitleAdvice(
  record: CsvRecord,
  likelyHeader: CsvRecord | undefined,
  advice: string,
): string {
  if (!likelyHeader) return advice;
  const { line, raw, rowsAbove } = likelyHeader;
  const which = line === record.line ? "this line" : `line ${line}, ${excerpt(raw)},`;
  return `If ${which} is the header, under a title, pass { skipRows: ${rowsAbove} }. If not: ${advice}`;
}

export function repeatedNameError(
  record: CsvRecord,
  name: string,
  positions: number[],
): HeadraceError {
  const [first, second] = positions.map((index) => index + 1);
  const message =
    `The header in line ${record.line} has ${excerpt(name)} twice, as columns ${first} and ${second}. ` +
    `Pass names of your own, as in { header: [...], skipRows: ${rowsThrough(record)} }, or { header: false } for arrays.`;
  return parseError(record, message, { column: name });
}

export function missingColumnsError(record: CsvRecord, wanted: string[]): HeadraceError {
  const found = record.fields.slice(0, MAX_NAMES).map((name) => excerpt(name.trim()));
  const message =
    `The header has no ${wanted.length === 1 ? "column" : "columns"} ${wanted.map(excerpt).join(", ")}. ` +
    `The closest row is line ${record.line}, with ${found.join(", ")}. ` +
    "Correct the names in columns, or pass delimiter or skipRows if that row was misread or is not the header.";
  return parseError(record, message, { column: wanted[0] });
}

export function blankCellError(record: CsvRecord, column: string): HeadraceError {
  const message =
    `Line ${record.line} has no value in ${label(column)}. ` +
    `Declare the column as { type, optional: true }, or ${SKIP}.`;
  return parseError(record, message, { column });
}

export function cellError(
  record: CsvRecord,
  column: string,
  cell: string,
  cause: unknown,
): HeadraceError {
  const where = `Line ${record.line} has ${excerpt(cell)} in ${label(column)}.`;
  if (cause instanceof ConversionError)
    return parseError(record, `${where} ${cause.message}, or ${SKIP}.`, { column });
  const reason = is.error(cause) ? ` (${cause.message})` : "";
  return parseError(
    record,
    `${where} Its converter failed${reason}: correct the cell, or ${SKIP}.`,
    {
      column,
      cause,
    },
  );
}
