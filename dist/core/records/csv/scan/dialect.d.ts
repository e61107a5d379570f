/** The delimiters that are detected when the `delimiter` option is not given. */
export declare const DELIMITERS: readonly [",", ";", "\t", "|"];
/**
 * The line that Windows PowerShell's `Export-Csv` puts above the header: `#TYPE` and the name of a
 * .NET type.
 */
export declare const TYPE_LINE: RegExp;
/** How many rows may stand above the header. */
export declare const MAX_TITLE_ROWS = 100;
/** How many rows are sampled to detect the format of a file. */
export declare const SAMPLE_ROWS = 20;
/** The number of buffered characters at which detection stops waiting for more rows. */
export declare const SAMPLE_LENGTH: number;
/**
 * The checked options that say how a file is written, without the delimiter, which may be detected
 * later. An empty `quote`, `escape` or `comment` means none.
 */
export type Dialect = {
    quote: string;
    escape: string;
    comment: string;
    nullValue: string | undefined;
    padRows: boolean;
    lenientQuotes: boolean;
    skipRows: number;
    maxLength: number;
    maxColumns: number;
};
/** Checks the `header` option of `parseCsv` and `formatCsv`, and copies its names. */
export declare function checkHeader(header: boolean | readonly string[]): boolean | string[];
/** Checks an option such as `delimiter` or `quote`. */
export declare function checkCharacter(name: string, value: string): string;
/** Checks the `nullValue` option, which must be text that can stand in a file without quotes. */
export declare function checkNullValue(value: string | undefined, ...reserved: (string | undefined)[]): string | undefined;
/** Whether a character is a space or a tab, which may stand around a field. */
export declare function isPadding(code: number): boolean;
/** Whether text is empty or all white space. */
export declare function isBlank(text: string): boolean;
