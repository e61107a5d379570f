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
/** What `parseCsv` has decided about a file, as its `onHeader` option hears it. */
export type CsvHeader = {
    /**
     * The names of the file's columns, which are the keys of the rows unless `columns` is given.
     * Empty with `header: false`.
     */
    names: string[];
    /**
     * The line that the header starts in, from 1, or `undefined` if the names are not from the file.
     */
    line: number | undefined;
    /** The character between fields. */
    delimiter: string;
};
/** Options of `parseCsv`. */
export type ParseCsvOptions = DecodeOptions & AbortOptions & {
    /**
     * `true`: the first row names the columns. `false`: rows are arrays, of any length. An array:
     * the names for a file that has none. Default: `true`.
     */
    header?: boolean | readonly string[] | undefined;
    /**
     * Reads these columns only, converted, as in `{ id: Number, name: String }`. They are found
     * whatever their case, spacing or order, and title rows above them are skipped. Default: all
     * columns, as text.
     */
    columns?: CsvColumns | undefined;
    /**
     * Gets the error of each bad record, with `line`, `column` and `raw`, and the record is
     * skipped. A promise that it returns is awaited. Default: none, and the first bad record fails
     * the flow.
     */
    onError?: ((error: HeadraceError) => unknown) | undefined;
    /**
     * Hears the names, their line and the delimiter, once, before the first row. If it throws, the
     * flow fails. Default: none.
     */
    onHeader?: ((header: CsvHeader) => unknown) | undefined;
    /**
     * The character between fields. Default: the one that a `sep=` line names, or else found among
     * `,` `;` tab and `|`.
     */
    delimiter?: string | undefined;
    /**
     * The character around quoted fields, or `false` where quotes are ordinary text. Default:
     * `'"'`.
     */
    quote?: string | false | undefined;
    /**
     * The character that makes the next quote or delimiter text, such as a backslash. Default:
     * none, and quotes are doubled.
     */
    escape?: string | undefined;
    /**
     * Gives rows with too few fields empty values for the rest. Default: `false`, since a short row
     * is often a cut-off file.
     */
    padRows?: boolean | undefined;
    /**
     * The decimal separator of `Number` and `BigInt` columns, whose digits may then be grouped:
     * `","` reads `1.234,50`, and `"."` reads `1,234.50`. Default: a point, and no groups.
     */
    decimal?: "." | "," | undefined;
    /**
     * A field that is this text without quotes, such as `""` or `"NULL"`, gives `null` in any
     * column. Default: none.
     */
    nullValue?: string | undefined;
    /** Skips rows that start with this text. Default: none. */
    comment?: string | undefined;
    /**
     * Skips this many lines at the start, whatever they hold. A `sep=` line does not count.
     * Default: 0.
     */
    skipRows?: number | undefined;
    /**
     * Skips rows of nothing but delimiters and white space. Default: `true`, but `nullValue: ""`
     * keeps rows of nulls.
     */
    skipEmpty?: boolean | undefined;
    /**
     * `true` trims unquoted values and `false` never does. Default: spaces next to delimiters are
     * dropped only if the header has them at every delimiter, as in `id, name`.
     */
    trim?: boolean | undefined;
    /**
     * Keeps quotes as text where they could also be damage, as in `"Big" Jim`. A quote that is
     * never closed stays an error. Default: `false`.
     */
    lenientQuotes?: boolean | undefined;
    /**
     * The most characters in a record. A longer one is `ERR_LIMIT`. Default: 67,108,864 (64 Mi).
     */
    maxLength?: number | undefined;
    /** The most fields in a record. More are `ERR_LIMIT`. Default: 1,000,000. */
    maxColumns?: number | undefined;
};
/**
 * Checks the options that say how text is split into records and fields, and fills in their
 * defaults.
 */
export declare function toDialect(options: ParseCsvOptions): Dialect;
