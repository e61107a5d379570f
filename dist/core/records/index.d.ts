// @ts-types="./csv/columns.d.ts"
export type { CsvColumns, CsvRow } from "./csv/columns.js";
// @ts-types="./csv/options.d.ts"
export type { FormatCsvOptions, ParseCsvOptions } from "./csv/options.js";
// @ts-types="./format-csv.d.ts"
export { formatCsv } from "./format-csv.js";
// @ts-types="./format-ndjson.d.ts"
export { formatNdjson } from "./format-ndjson.js";
// @ts-types="./parse-csv.d.ts"
export { parseCsv } from "./parse-csv.js";
// @ts-types="./parse-ndjson.d.ts"
export { type ParseNdjsonOptions, parseNdjson } from "./parse-ndjson.js";
