// @ts-types="../../format/format-stage.d.ts"
import type { Formatter, PutRecord } from "../../format/format-stage.js";
// @ts-types="./options.d.ts"
import type { FormatCsvOptions } from "./options.js";
/** What a formatter takes over from an earlier one. */
export interface CsvStart {
    /** The columns that the earlier one used. */
    columns?: readonly string[] | undefined;
    /** Whether the file has rows already, and so needs no header and no byte-order mark. */
    hasRows?: boolean | undefined;
}
/** Writes objects or arrays as CSV: one string for the header, and one for each row. */
export declare class CsvFormatter implements Formatter<object> {
    #private;
    constructor({ header, delimiter, eol, bom, escapeFormulas, nullValue, }: FormatCsvOptions, { columns, hasRows }?: CsvStart);
    get columns(): readonly string[] | undefined;
    format(rows: readonly object[], out: string[]): void;
    push(row: object, out: string[], number?: number): void;
    shortcut(bytes: Uint8Array): PutRecord<object> | undefined;
    /** Like `push`, but into bytes: see `PutRecord`. */
    put(row: object, bytes: Uint8Array, at: number, number?: number): number;
    end(out: string[]): void;
}
