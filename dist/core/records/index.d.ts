// @ts-types="./csv/columns.d.ts"
export type { CsvColumns, CsvRow } from "./csv/columns.js";
// @ts-types="./csv/format-csv.d.ts"
export { formatCsv } from "./csv/format-csv.js";
// @ts-types="./csv/options.d.ts"
export type { CsvHeader, FormatCsvOptions, ParseCsvOptions } from "./csv/options.js";
// @ts-types="./csv/parse-csv.d.ts"
export { parseCsv } from "./csv/parse-csv.js";
// @ts-types="./json/format-json-array.d.ts"
export { type FormatJsonArrayOptions, formatJsonArray } from "./json/format-json-array.js";
// @ts-types="./json/format-ndjson.d.ts"
export { formatNdjson } from "./json/format-ndjson.js";
// @ts-types="./json/parse-json-array.d.ts"
export { type ParseJsonArrayOptions, parseJsonArray } from "./json/parse-json-array.js";
// @ts-types="./json/parse-ndjson.d.ts"
export { type ParseNdjsonOptions, parseNdjson } from "./json/parse-ndjson.js";
// @ts-types="./record-format.d.ts"
export type { RecordFormat } from "./record-format.js";
