/** Options of `formatCsv`. */
export type FormatCsvOptions = {
    /**
     * `true`: the keys of the first object, and no header for arrays. `false`: no header line. An
     * array: these columns in this order, written even for zero rows. Default: `true`.
     */
    header?: boolean | readonly string[] | undefined;
    /** The character between fields. Default: `","`. */
    delimiter?: string | undefined;
    /** What ends each row. Default: `"\n"`. */
    eol?: "\n" | "\r\n" | "\r" | undefined;
    /**
     * Starts with a byte-order mark, which Excel needs to read the file as UTF-8. Default: `false`.
     */
    bom?: boolean | undefined;
    /**
     * Writes `null` and `undefined` as this text, and quotes any value that equals it. Default: none,
     * and both are empty.
     */
    nullValue?: string | undefined;
    /**
     * Puts `'` before text that a spreadsheet would run as a formula. Numbers stay as they are.
     * Default: `true`.
     */
    escapeFormulas?: boolean | undefined;
};
