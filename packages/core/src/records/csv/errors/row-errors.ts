// The errors for a single record, which `onError` can skip, and for one that passes a limit.
import { is } from "../../../checks/kinds.ts";
import { HeadraceError } from "../../../errors.ts";
import { excerpt } from "../../errors/excerpt.ts";
import { ConversionError, NotANumberError } from "../cells/conversion-error.ts";
import type { Dialect } from "../scan/dialect.ts";
import type { Flaw } from "../scan/field-splitter.ts";
import { completeNames } from "../scan/names.ts";
import { type CsvRecord, splitAgain } from "../scan/record.ts";
import { headerOptions, label, MAX_NAMES, parseError, SKIP, skipAdvice } from "./message.ts";

/** What an error needs to know about the header that a record does not fit. */
export interface HeaderFacts {
  readonly names: readonly string[];
  /** The number of columns, without unnamed ones at the end. */
  readonly width: number;
  /** The `skipRows` that passes over the header, if the names come from the file. */
  readonly headerRows: number | undefined;
  /** Whether any record has become a row. */
  readonly hasStarted: boolean;
}

/** For a record with an unclosed, runaway or stray quote. `Flaw` explains the three. */
export function quoteError(
  record: CsvRecord,
  flaw: Flaw,
  dialect: Dialect,
  header?: HeaderFacts,
): HeadraceError {
  const { line, lastLine, raw, fields, delimiter } = record;
  const column = columnOf(header, flaw.field);
  const where = label(column);
  // A stray quote has no entry here, so `problem` is `undefined` for it.
  const problem = {
    unclosedQuote: `Line ${line} opens a quote in ${where} that is never closed.`,
    runawayQuote: `Line ${line} opens a quote in ${where} that is not closed properly, which makes one record of lines ${line} to ${lastLine}.`,
  }[flaw.kind as string];
  const lines = lastLine > line ? `The record in lines ${line} to ${lastLine}` : `Line ${line}`;
  // An option is named only if it would give the record the header's number of fields.
  const fits = ({ length }: readonly string[]) =>
    !header || (length >= header.width && length <= header.names.length + 1);
  let advice = problem
    ? "Close it, and double any quotes inside it"
    : "Quote the whole field and double the quotes in it";
  if (problem && fits(/^.*/.exec(raw)![0].split(delimiter)))
    advice += ", or pass { quote: false } if quotes are ordinary text in this file";
  else if (!problem && fits(fields) && !fields[flaw.field]!.includes(delimiter))
    advice += ", or pass { lenientQuotes: true } to keep them as text";
  else if (header) advice += `, or ${SKIP}`;
  const message = `${problem ?? `${lines} has a stray quote in ${where}.`} ${escapeAdvice(record, dialect, `${advice}.`)}`;
  return parseError(record, message, { column });
}

export function tooManyFieldsError({ line }: CsvRecord, limit: number): HeadraceError {
  const message = `Line ${line} has more than ${limit} fields. Raise maxColumns if the table is really that wide.`;
  return new HeadraceError("ERR_LIMIT", message, { line, limit });
}

/**
 * For a record with too many or too few fields. `likelyHeader` is a record that may be the real
 * header, in case the line that was taken for the header is a title.
 */
export function fieldCountError(
  record: CsvRecord,
  dialect: Dialect,
  header: HeaderFacts,
  likelyHeader: CsvRecord | undefined,
): HeadraceError {
  const found = record.fields.length;
  const width = found > header.names.length ? header.names.length : header.width;
  let advice =
    found > width
      ? longRowAdvice(record, header)
      : `If only its last values are missing, pass { padRows: true }. If it is damaged or a footer, correct it, or ${SKIP}.`;
  // Three backticks are left by a table that was copied out of Markdown.
  const mark = /^(?:#|```|\/\/)/.exec(record.raw)?.[0];
  if (mark && header.headerRows !== undefined && !header.names[0]!.startsWith(mark))
    advice = `If lines that start with ${mark} are comments, pass { comment: "${mark}" }. If not, correct the line, or ${SKIP}.`;
  else if (likelyHeader) advice = `${skipAdvice(record, likelyHeader)} If not: ${advice}`;
  const message = `Line ${record.line} has ${count(found)} but the header has ${width}. ${escapeAdvice(record, dialect, advice)}`;
  return parseError(record, message, { column: columnOf(header, Math.min(found, width)) });
}

/**
 * For a row that differs from the others in blank fields at its end. `usual` is their number of
 * fields.
 */
export function trailingDelimiterError(
  record: CsvRecord,
  header: HeaderFacts,
  usual: number,
): HeadraceError {
  const { names, headerRows } = header;
  const found = record.fields.length;
  const others = usual === names.length ? "the header has" : "other rows have";
  const advice = found > usual ? quoteFields(record) : `Add the missing fields, or ${SKIP}.`;
  const blanks = Array(Math.min(Math.max(found, usual) - names.length, MAX_NAMES)).fill("");
  const message =
    `Line ${record.line} has ${count(found)} but ${others} ${usual}. ${advice} If its values are in the right ` +
    `columns, and only some rows end in a delimiter, pass ${headerOptions([...names, ...blanks], headerRows)}.`;
  return parseError(record, message, { column: columnOf(header, Math.min(found, usual)) });
}

/** For a value in a column that was left out, or that other rows do not have. */
export function unnamedColumnError(
  record: CsvRecord,
  header: HeaderFacts,
  index: number,
): HeadraceError {
  const names = completeNames(header.names).slice(0, Math.max(header.width, index + 1));
  const options = headerOptions([...names, ...header.names.slice(names.length)], header.headerRows);
  const message =
    `Line ${record.line} has ${excerpt(record.fields[index]!)} in column ${index + 1}, which has no name. ` +
    (index < header.width
      ? `To keep that column, pass ${options}.`
      : `${quoteFields(record)} If that is a column which other rows lack, pass ${options.replace(/ }$/, ", padRows: true }")}.`);
  return parseError(record, message, { column: index + 1 });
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
  index: number,
  cause: unknown,
  dialect: Dialect,
): HeadraceError {
  const cell = record.fields[index]!;
  const where = `Line ${record.line} has ${excerpt(cell)} in ${label(column)}.`;
  if (cause instanceof NotANumberError) {
    const message = `${where} It is not a number: ${missingValueAdvice(record, index, dialect)}, or ${SKIP}.`;
    return parseError(record, message, { column });
  }
  if (cause instanceof ConversionError)
    return parseError(record, `${where} ${cause.message}, or ${SKIP}.`, { column });
  const reason = is.error(cause) ? ` (${cause.message})` : "";
  const message = `${where} Its converter failed${reason}: correct the cell, or ${SKIP}.`;
  return parseError(record, message, { column, cause });
}

/**
 * Names `nullValue` only where it would work. It does not match a quoted cell, and a file can have
 * only one.
 */
function missingValueAdvice(record: CsvRecord, index: number, dialect: Dialect): string {
  const cell = record.fields[index]!;
  const own = "give the column a converter of your own";
  // Text this long is no marker, and would swell the message.
  if (cell.length > 40) return own;
  const marker = JSON.stringify(cell);
  const trim = cell === cell.trim() ? "both" : "none";
  const { nulls } = splitAgain(record, { ...dialect, nullValue: cell }, trim);
  return dialect.nullValue === undefined && nulls.includes(index)
    ? `if it marks a missing value, pass { nullValue: ${marker} }. If not, ${own}`
    : `if it marks a missing value, declare the column as (cell) => (cell === ${marker} ? null : Number(cell)). If not, correct the cell`;
}

/** A column goes by its name, or by its position, from 1, where it has none. */
function columnOf(header: HeaderFacts | undefined, index: number): string | number {
  return header?.names[index] || index + 1;
}

function count(fields: number): string {
  return fields === 1 ? "1 field" : `${fields} fields`;
}

function quoteFields({ delimiter }: CsvRecord): string {
  return `Quote fields that contain ${JSON.stringify(delimiter)}, or ${SKIP}.`;
}

function longRowAdvice(record: CsvRecord, { names, hasStarted, headerRows }: HeaderFacts): string {
  const { fields, raw } = record;
  const opens = fields.findIndex((field) => /^\s*'(?!.*'\s*$)/s.test(field));
  if (opens !== -1 && fields.slice(opens + 1).some((field) => field.trimEnd().endsWith("'")))
    return `If this file quotes its fields with ', pass { quote: "'" }. If not: ${quoteFields(record)}`;
  const unused = ["\t", "|", ";"].find((delimiter) => !raw.includes(delimiter));
  if (names.length === 1 && unused)
    return `${quoteFields(record)} For a file of one column, pass { delimiter: ${JSON.stringify(unused)} }.`;
  if (hasStarted || headerRows === undefined || fields.length > names.length + 1)
    return quoteFields(record);
  // R's write.table leaves out the first name and other programs the last, so the caller must say
  // which.
  const [first, last] = [
    ["", ...names],
    [...names, ""],
  ].map((all) => headerOptions(completeNames(all), headerRows));
  const advice =
    names.length < MAX_NAMES
      ? `If the header lacks its first name, pass ${first}, and if its last, ${last}.`
      : `If the header lacks a name, as R leaves out the first, pass them all: ${first}.`;
  return `${quoteFields(record)} ${advice}`;
}

/**
 * Names the `escape` option before or in place of `other`, if the record has a backslash before a
 * quote or delimiter.
 */
function escapeAdvice({ raw, delimiter }: CsvRecord, dialect: Dialect, other: string): string {
  if (dialect.escape !== "") return other;
  const advice = 'pass { escape: "\\\\" }.';
  const escaped = `\\${dialect.quote || delimiter}`;
  // A path such as "C:\temp\" also has a backslash before a quote, but only at the end of its
  // field.
  const after = raw.split(escaped).slice(1);
  if (after.some((text) => text !== "" && !text.startsWith(delimiter)))
    return `It has ${escaped} inside a field. For a file that escapes with a backslash, ${advice}`;
  if (after.length === 0 && !raw.includes(`\\${delimiter}`)) return other;
  return `If this file escapes with a backslash, ${advice} If not: ${other}`;
}
