export type { CsvColumns, CsvRow } from "./csv/columns.ts";
export { formatCsv } from "./csv/format-csv.ts";
export type { CsvHeader, FormatCsvOptions, ParseCsvOptions } from "./csv/options.ts";
export { parseCsv } from "./csv/parse-csv.ts";
export { type FormatJsonArrayOptions, formatJsonArray } from "./json/format-json-array.ts";
export { formatNdjson } from "./json/format-ndjson.ts";
export { type ParseJsonArrayOptions, parseJsonArray } from "./json/parse-json-array.ts";
export { type ParseNdjsonOptions, parseNdjson } from "./json/parse-ndjson.ts";
export type { RecordFormat } from "./record-format.ts";
