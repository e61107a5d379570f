// The `format` option of the calls that write records to files themselves. They need to know where
// each record ends, so they format one item at a time and not through a stage.
import { badType, describe } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import { type Chunk, checkChunk } from "../encoding/chunk.ts";
import { REFUSED } from "../encoding/put-utf8.ts";
import { Stringifier } from "../json/stringifier.ts";
import { CsvFormatter, type CsvStart } from "./csv/format/formatter.ts";
import type { FormatCsvOptions } from "./csv/format/options.ts";
import { checkFormatCsvOptions } from "./csv/format-csv.ts";

/** How items become text: as `formatCsv` writes them, with or without options, or as `formatNdjson` does. */
export type RecordFormat =
  | "csv"
  | "ndjson"
  | {
      /** The options of `formatCsv`. */
      csv: FormatCsvOptions;
    };

/** Formats the items of one file. */
export interface RecordFormatter {
  /** The CSV columns, once they are known. */
  readonly columns?: readonly string[] | undefined;
  /** The item's record, after the header if it is the file's first. `index` is for errors. */
  format(item: unknown, index: number): Chunk;
  /**
   * A quicker way for a usual record other than the first: puts its UTF-8 at `at`, and returns the
   * position after it. It returns `REFUSED` for any other item, and if the record does not fit.
   */
  put?(item: unknown, index: number, bytes: Uint8Array, at: number): number;
  /** What follows the last record. That is a CSV header if there was none, and otherwise nothing. */
  end(): string;
}

/** Starts a file, or goes on with one. */
export type StartFormatter = (start?: CsvStart) => RecordFormatter;

/** Checks a call's `format`. With none, the items must be text or bytes, and stay as they are. */
export function checkRecordFormat(given: { format?: RecordFormat | undefined }): StartFormatter {
  const { format } = given;
  if (format === undefined) return () => ({ format: asItIs, end: () => "" });
  if (format === "ndjson") return ndjsonFormatter;
  const options = format === "csv" ? {} : is.plainObject(format) ? format.csv : undefined;
  if (typeof options !== "object" || options === null) {
    throw badType("format", '"csv", "ndjson" or { csv: options }', format);
  }
  checkFormatCsvOptions(options);
  refuseMisplaced(given, options);
  // The options are copied, since later files must not follow the caller's changes to them.
  const { header } = options;
  const fixed = { ...options, header: Array.isArray(header) ? [...header] : header };
  // A formatter checks the options' values when it is made.
  csvFormatter(fixed);
  return (start) => csvFormatter(fixed, start);
}

/** Refuses a CSV option that stands beside `format`, where it would have no effect. */
function refuseMisplaced(given: object, options: FormatCsvOptions): void {
  for (const name of [
    "header",
    "delimiter",
    "eol",
    "bom",
    "nullValue",
    "escapeFormulas",
  ] as const) {
    const value = (given as FormatCsvOptions)[name];
    if (value === undefined || value === options[name]) continue;
    throw new TypeError(`${name} belongs inside format, as in format: { csv: { ${name} } }.`);
  }
}

function asItIs(item: unknown, index: number): Chunk {
  try {
    return checkChunk(item);
  } catch {
    throw new TypeError(
      `Item ${index + 1} is ${describe(item)}, and not text or bytes. To write records, pass format: "csv" or "ndjson".`,
    );
  }
}

function csvFormatter(options: FormatCsvOptions, start?: CsvStart): RecordFormatter {
  const formatter = new CsvFormatter(options, start);
  return {
    get columns() {
      return formatter.columns;
    },
    format(item, index) {
      if (isBatch(item)) {
        throw new TypeError(
          `Item ${index + 1} is an array of objects, which would become one row with JSON in each cell. ` +
            "Give one row for each item. If this is one row, call JSON.stringify on its cells.",
        );
      }
      const lines: string[] = [];
      formatter.push(item as object, lines, index + 1);
      return lines.length === 1 ? lines[0]! : lines.join("");
    },
    put: (item, index, bytes, at) =>
      isBatch(item) ? REFUSED : formatter.put(item as object, bytes, at, index + 1),
    end() {
      const lines: string[] = [];
      formatter.end(lines);
      return lines.join("");
    },
  };
}

function isBatch(item: unknown): boolean {
  return Array.isArray(item) && item.length > 0 && item.every(isRow);
}

function isRow(value: unknown): boolean {
  return typeof value === "object" && value !== null && is.plainObject(value);
}

function ndjsonFormatter(): RecordFormatter {
  const stringifier = new Stringifier();
  return {
    format(item, index) {
      const json = stringifier.stringify(item);
      if (json !== undefined) return `${json}\n`;
      throw new TypeError(`Item ${index + 1} is ${describe(item)}, which has no JSON.`);
    },
    end: () => "",
  };
}
