import type { Trim } from "../scan/field-splitter.ts";
import type { CsvRecord } from "../scan/record.ts";

/**
 * Chooses the trimming for a CSV file from its header or first row. A row such as `id, name` or
 * `id | name` shows that the spaces are only padding, and no part of the values.
 */
export function detectTrim({ raw, delimiter }: CsvRecord, quote: string): Trim {
  const outsideQuotes =
    quote === "" ? [raw] : raw.split(quote).filter((_, index) => index % 2 === 0);
  // An "x" stands in for each quoted part, whose delimiters and spaces must not count.
  const fields = outsideQuotes.join("x").split(delimiter);
  if (fields.at(-1) === "") fields.pop();
  if (fields.length < 2 || !fields.slice(1).every((field) => field.startsWith(" "))) return "none";
  return fields.slice(0, -1).every((field) => field.endsWith(" ")) ? "both" : "start";
}
