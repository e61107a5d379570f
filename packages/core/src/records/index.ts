export type { CsvColumns, CsvRow } from "./csv/columns.ts";
export type { FormatCsvOptions, ParseCsvOptions } from "./csv/options.ts";
export { formatCsv } from "./format-csv.ts";
export { formatNdjson } from "./format-ndjson.ts";
export { parseCsv } from "./parse-csv.ts";
export { type ParseNdjsonOptions, parseNdjson } from "./parse-ndjson.ts";
