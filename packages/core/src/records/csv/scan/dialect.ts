// The syntax of CSV files, and the checks of the options that reading and writing share.
import { check, describe } from "../../../checks/check.ts";

/** The delimiters that are detected when the `delimiter` option is not given. */
export const DELIMITERS = [",", ";", "\t", "|"] as const;

/**
 * The line that Windows PowerShell's `Export-Csv` puts above the header: `#TYPE` and the name of a
 * .NET type.
 */
export const TYPE_LINE = /^#TYPE [\w:]+\.[\w.`+#/\\-]+(?:\[.*\])?$/;

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 100;

/** How many rows are sampled to detect the format of a file. */
export const SAMPLE_ROWS = 20;
/** The number of buffered characters at which detection stops waiting for more rows. */
export const SAMPLE_LENGTH = 1024 * 1024;

/**
 * The checked options that say how a file is written, without the delimiter, which may be detected
 * later. An empty `quote`, `escape` or `comment` means none.
 */
export type Dialect = {
  quote: string;
  escape: string;
  comment: string;
  nullValue: string | undefined;
  padRows: boolean;
  lenientQuotes: boolean;
  skipRows: number;
  maxLength: number;
  maxColumns: number;
};

/** Checks the `header` option of `parseCsv` and `formatCsv`, and copies its names. */
export function checkHeader(header: boolean | readonly string[]): boolean | string[] {
  if (typeof header === "boolean") return header;
  if (!Array.isArray(header) || !header.length || header.some((name) => typeof name !== "string")) {
    throw new TypeError(
      `header must be true, false or an array of one or more names, not ${describe(header)}.`,
    );
  }
  const seen = new Set<string>();
  for (const name of header) {
    if (seen.has(name)) throw new RangeError(`header must not have ${describe(name)} twice.`);
    if (name !== "") seen.add(name);
  }
  return [...header];
}

/** Checks an option such as `delimiter` or `quote`. */
export function checkCharacter(name: string, value: string): string {
  if (!/^[^\r\n]$/.test(check.string(name, value))) {
    throw new RangeError(
      `${name} must be one character and no line break, not ${describe(value)}.`,
    );
  }
  return value;
}

/** Checks the `nullValue` option, which must be text that can stand in a file without quotes. */
export function checkNullValue(
  value: string | undefined,
  ...reserved: (string | undefined)[]
): string | undefined {
  if (value === undefined) return undefined;
  check.string("nullValue", value);
  if ([...reserved, "\r", "\n"].some((character) => character && value.includes(character))) {
    throw new RangeError(
      `nullValue must not hold the delimiter, the quote or a line break, as ${describe(value)} does.`,
    );
  }
  return value;
}

/** Whether a character is a space or a tab, which may stand around a field. */
export function isPadding(code: number): boolean {
  return code === 0x20 || code === 0x09;
}

/** Whether text is empty or all white space. */
export function isBlank(text: string): boolean {
  return text.trim() === "";
}
