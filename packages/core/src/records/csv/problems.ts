import { HeadraceError } from "../../errors.ts";
import { isError } from "../../kinds.ts";
import { excerpt } from "../excerpt.ts";
import { Unconvertible } from "./converters.ts";
import type { Flaw } from "./field-cutter.ts";
import type { Scanner } from "./scanner.ts";

const SKIP = "pass onError to skip such rows";

/** The `ERR_PARSE` for the record that `scanner` has just found. */
function problem(
  scanner: Scanner,
  message: string,
  more: { column?: string | number; cause?: unknown } = {},
) {
  return new HeadraceError("ERR_PARSE", message, { line: scanner.line, raw: scanner.raw, ...more });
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

export function misquoted(scanner: Scanner, flaw: Flaw, names: readonly string[]): HeadraceError {
  const { line, lastLine } = scanner;
  const column = columnOf(names, flaw.field);
  const asText = "pass { quote: false } if quotes are ordinary text in this file";
  if (flaw.kind === "unclosedQuote") {
    const message = `Line ${line} opens a quote in ${label(column)} that is never closed. Close it, or ${asText}.`;
    return problem(scanner, message, { column });
  }
  const message =
    lastLine > line
      ? `The record in lines ${line} to ${lastLine} has a stray quote in ${label(column)}, perhaps after one that was ` +
        `never closed. Repair the quotes, pass { lenientQuotes: true } to keep stray ones as text, or ${asText}.`
      : `Line ${line} has a stray quote in ${label(column)}. Quote the whole field and double the quotes in it, ` +
        `or pass { lenientQuotes: true } to keep them as text.`;
  return problem(scanner, message, { column });
}

export function tooWide(scanner: Scanner, limit: number): HeadraceError {
  const { line } = scanner;
  const message = `Line ${line} has more than ${limit} fields. Raise maxColumns if the table is really that wide.`;
  return new HeadraceError("ERR_LIMIT", message, { line, limit });
}

/** `maybeHeader` says that this row may be the header, and what stood above it a title. */
export function ragged(
  scanner: Scanner,
  names: readonly string[],
  width: number,
  maybeHeader: boolean,
): HeadraceError {
  const found = scanner.fields.length;
  const delimiter = JSON.stringify(scanner.delimiter);
  const repair =
    found > width
      ? `Quote fields that contain ${delimiter}, or ${SKIP}.`
      : `Add the missing fields, ${SKIP}, or pass { header: false } to get rows of any length.`;
  const message = `Line ${scanner.line} has ${count(found)} but the header has ${width}.`;
  const column = columnOf(names, Math.min(found, width));
  return problem(scanner, `${message} ${orTitle(scanner, maybeHeader, repair)}`, { column });
}

export function unnamed(scanner: Scanner, index: number, maybeHeader: boolean): HeadraceError {
  const message = `Line ${scanner.line} has ${excerpt(scanner.fields[index]!)} in column ${index + 1}, which has no name.`;
  const repair =
    "Pick the columns that you want with columns, or name them all with header and skipRows.";
  return problem(scanner, `${message} ${orTitle(scanner, maybeHeader, repair)}`, {
    column: index + 1,
  });
}

function orTitle({ rowsAbove }: Scanner, maybeHeader: boolean, repair: string): string {
  if (!maybeHeader) return repair;
  return `If this line is the header, under a title, pass { skipRows: ${rowsAbove} } or columns. If not: ${repair}`;
}

export function repeated(scanner: Scanner, name: string, positions: number[]): HeadraceError {
  const [first, second] = positions.map((index) => index + 1);
  const message =
    `The header in line ${scanner.line} has ${excerpt(name)} twice, as columns ${first} and ${second}. ` +
    `Pass names of your own, as in { header: [...], skipRows: ${scanner.rowsAbove + scanner.lastLine - scanner.line + 1} }, or { header: false } for arrays.`;
  return problem(scanner, message, { column: name });
}

export function missing(scanner: Scanner, wanted: string[]): HeadraceError {
  const found = scanner.fields.slice(0, 20).map((name) => excerpt(name.trim()));
  const message =
    `The header has no ${wanted.length === 1 ? "column" : "columns"} ${wanted.map(excerpt).join(", ")}. ` +
    `The closest row is line ${scanner.line}, with ${found.join(", ")}. ` +
    "Correct the names in columns, or pass delimiter or skipRows if that row was misread or is not the header.";
  return problem(scanner, message, { column: wanted[0] });
}

export function blank(scanner: Scanner, column: string): HeadraceError {
  const message =
    `Line ${scanner.line} has no value in ${label(column)}. ` +
    `Declare the column as { type, optional: true }, or ${SKIP}.`;
  return problem(scanner, message, { column });
}

export function unconverted(
  scanner: Scanner,
  column: string,
  cell: string,
  cause: unknown,
): HeadraceError {
  const where = `Line ${scanner.line} has ${excerpt(cell)} in ${label(column)}.`;
  if (cause instanceof Unconvertible)
    return problem(scanner, `${where} ${cause.message}, or ${SKIP}.`, { column });
  const reason = isError(cause) ? ` (${cause.message})` : "";
  return problem(scanner, `${where} Its converter failed${reason}: correct the cell, or ${SKIP}.`, {
    column,
    cause,
  });
}
