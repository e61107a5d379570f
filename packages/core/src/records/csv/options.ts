import { check, describe } from "../../checks/check.ts";
import type { DecodeOptions } from "../../encoding/decoder.ts";
import type { HeadraceError } from "../../errors.ts";
import type { AbortOptions } from "../../flow/sinks/consume.ts";
import { MAX_LENGTH } from "../../text/line-splitter.ts";
import type { CsvColumns } from "./columns.ts";
import { checkCharacter, type Dialect } from "./scan/dialect.ts";

export type { FormatCsvOptions } from "./format/options.ts";

/** Options of `parseCsv`. */
export type ParseCsvOptions = DecodeOptions &
  AbortOptions & {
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
export function toDialect(options: ParseCsvOptions): Dialect {
  const { delimiter, quote = '"', comment, lenientQuotes = false, skipRows = 0 } = options;
  const { maxLength = MAX_LENGTH, maxColumns = 1_000_000 } = options;
  if (quote !== false) checkCharacter("quote", quote);
  if (delimiter !== undefined && checkCharacter("delimiter", delimiter) === quote) {
    throw new RangeError(`delimiter must differ from the quote, ${describe(quote)}.`);
  }
  if (comment !== undefined && !/^[^\r\n]+$/.test(check.string("comment", comment))) {
    throw new RangeError(
      `comment must be the text that starts a comment line, such as "#", not ${describe(comment)}.`,
    );
  }
  return {
    quote: quote || "",
    comment: comment ?? "",
    lenientQuotes: check.boolean("lenientQuotes", lenientQuotes),
    skipRows: check.integer("skipRows", skipRows),
    maxLength: check.limit("maxLength", maxLength),
    maxColumns: check.limit("maxColumns", maxColumns),
  };
}
