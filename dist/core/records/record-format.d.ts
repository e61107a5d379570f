// @ts-types="../encoding/chunk.d.ts"
import { type Chunk } from "../encoding/chunk.js";
// @ts-types="./csv/format/formatter.d.ts"
import { type CsvStart } from "./csv/format/formatter.js";
// @ts-types="./csv/format/options.d.ts"
import type { FormatCsvOptions } from "./csv/format/options.js";
/** How items become text: as `formatCsv` writes them, with or without options, or as `formatNdjson` does. */
export type RecordFormat = "csv" | "ndjson" | {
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
export declare function checkRecordFormat(given: {
    format?: RecordFormat | undefined;
}): StartFormatter;
