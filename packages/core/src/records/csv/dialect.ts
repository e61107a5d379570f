import { check, describe } from "../../checks/check.ts";
import { MAX_LENGTH } from "../../text/line-splitter.ts";
import type { ParseCsvOptions } from "./options.ts";

/** The delimiters that are found without being named. */
export const DELIMITERS = [",", ";", "\t", "|"] as const;

/** The line that Windows PowerShell's `Export-Csv` puts above the header: `#TYPE` and the name of a .NET type. */
export const TYPE_LINE = /^#TYPE [\w:]+\.[\w.`+#/\\-]+(?:\[.*\])?$/;

/** How many rows may stand above the header. */
export const MAX_TITLE_ROWS = 100;

/** How many rows, and how many characters, are held back to see what the opening of a file means. */
export const SAMPLE_ROWS = 20;
export const SAMPLE_LENGTH = 1024 * 1024;

/** How text is cut into records, apart from the delimiter. An empty `quote` or `comment` means none. */
export type Dialect = {
  quote: string;
  comment: string;
  lenientQuotes: boolean;
  skipRows: number;
  maxLength: number;
  maxColumns: number;
};

/** Checks the options that concern the cutting, and fills in their defaults. */
export function toDialect(options: ParseCsvOptions): Dialect {
  const { delimiter, quote = '"', comment, lenientQuotes = false, skipRows = 0 } = options;
  const { maxLength = MAX_LENGTH, maxColumns = 1_000_000 } = options;
  if (quote !== false) checkCharacter("quote", quote);
  if (delimiter !== undefined && checkCharacter("delimiter", delimiter) === quote) {
    throw new RangeError(`delimiter must differ from the quote, ${describe(quote)}.`);
  }
  if (comment !== undefined && !/^[^\r\n]+$/.test(check.string("comment", comment))) {
    throw new RangeError(
      `comment must be the text that starts a comment line, such as "#", not ${describe(comment)}.`,
    );
  }
  return {
    quote: quote || "",
    comment: comment ?? "",
    lenientQuotes: check.boolean("lenientQuotes", lenientQuotes),
    skipRows: check.integer("skipRows", skipRows),
    maxLength: check.limit("maxLength", maxLength),
    maxColumns: check.limit("maxColumns", maxColumns),
  };
}

export function checkCharacter(name: string, value: string): string {
  if (!/^[^\r\n]$/.test(check.string(name, value))) {
    throw new RangeError(
      `${name} must be one character and no line break, not ${describe(value)}.`,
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
