// @ts-types="../../encoding/decoder.d.ts"
import type { DecodeOptions } from "../../encoding/decoder.js";
// @ts-types="../../errors.d.ts"
import type { HeadraceError } from "../../errors.js";
// @ts-types="../../flow/sinks/consume.d.ts"
import type { AbortOptions } from "../../flow/sinks/consume.js";
// @ts-types="./columns.d.ts"
import type { CsvColumns } from "./columns.js";
// @ts-types="./scan/dialect.d.ts"
import { type Dialect } from "./scan/dialect.js";
// @ts-types="./format/options.d.ts"
export type { FormatCsvOptions } from "./format/options.js";
/** Options of `parseCsv`. */
export type ParseCsvOptions = DecodeOptions & AbortOptions & {
    /**
     * `true`: the first row names the columns. `false`: rows are arrays, of any length. An array: the names for a file
     * that has none. Default: `true`.
     */
    header?: boolean | readonly string[] | undefined;
    /**
     * Reads these columns only, converted, as in `{ id: Number, name: String }`. They are found whatever their case,
     * spacing or order, and title rows above them are skipped. Default: all columns, as text.
     */
    columns?: CsvColumns | undefined;
    /**
     * Gets the error of each bad record, with `line`, `column` and `raw`, and the record is skipped. A promise that it
     * returns is awaited. Default: none, and the first bad record fails the flow.
     */
    onError?: ((error: HeadraceError) => unknown) | undefined;
    /** The character between fields. Default: the one that a `sep=` line names, or else found among `,` `;` tab and `|`. */
    delimiter?: string | undefined;
    /** The character around quoted fields, or `false` where quotes are ordinary text. Default: `'"'`. */
    quote?: string | false | undefined;
    /** Skips rows that start with this text. Default: none. */
    comment?: string | undefined;
    /** Skips this many lines at the start, whatever they hold. A `sep=` line does not count. Default: 0. */
    skipRows?: number | undefined;
    /** Skips rows of nothing but delimiters and white space. Default: `true`. */
    skipEmpty?: boolean | undefined;
    /**
     * `true` trims unquoted values and `false` never does. Default: spaces next to delimiters are dropped only if the
     * header has them at every delimiter, as in `id, name`.
     */
    trim?: boolean | undefined;
    /** Keeps a stray quote, as in `5" disk`, as text. A quote that is never closed stays an error. Default: `false`. */
    lenientQuotes?: boolean | undefined;
    /** The most characters in a record. A longer one is `ERR_LIMIT`. Default: 67,108,864 (64 Mi). */
    maxLength?: number | undefined;
    /** The most fields in a record. More are `ERR_LIMIT`. Default: 1,000,000. */
    maxColumns?: number | undefined;
};
/** Checks the options that say how text is split into records and fields, and fills in their defaults. */
export declare function toDialect(options: ParseCsvOptions): Dialect;
