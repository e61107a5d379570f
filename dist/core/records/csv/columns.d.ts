// @ts-types="./cells/numbers.d.ts"
import type { Decimal } from "./cells/numbers.js";
// @ts-types="./rows/find-columns.d.ts"
import type { Column } from "./rows/find-columns.js";
/**
 * Turns a cell into a value: `String`, `Number`, `BigInt`, `Boolean`, `Date`, or a function of your
 * own.
 */
type Converter = (cell: string) => unknown;
/**
 * The columns to read, by name, each with its converter. With `{ type, optional: true }` a blank
 * cell gives `undefined`.
 */
export type CsvColumns = Record<string, Converter | {
    /** The column's converter. */
    type: Converter;
    /** Gives `undefined` for a blank cell, in place of an error. Default: `false`. */
    optional?: boolean | undefined;
    /**
     * For `Date`, how it is written, such as `"DD/MM/YYYY"` or `"M/D/YY HH:mm"`. Default: ISO
     * 8601.
     */
    format?: string | undefined;
}>;
type Converted<F> = F extends DateConstructor ? Date : F extends (cell: string) => infer T ? T : never;
/**
 * The type of the rows that `parseCsv({ columns })` yields. With `nullValue`, it is
 * `CsvRow<C, null>`.
 */
export type CsvRow<C extends CsvColumns, Null extends null = never> = {
    -readonly [K in keyof C]: C[K] extends {
        type: infer F;
    } ? Converted<F> | Null | (C[K] extends {
        type: F;
        optional?: false | undefined;
    } ? never : undefined) : Converted<C[K]> | Null;
};
/** Checks the `columns` option, and picks the converter of each column. */
export declare function toColumns(columns: CsvColumns, decimal: Decimal | undefined): Column[];
export {};
