// @ts-types="./rows/find-columns.d.ts"
import type { Column } from "./rows/find-columns.js";
/** Turns a cell into a value: `String`, `Number`, `BigInt`, `Boolean`, `Date`, or a function of your own. */
type Converter = (cell: string) => unknown;
/**
 * The columns to read, by name, each with its converter. With `{ type, optional: true }` a blank cell gives `undefined`.
 */
export type CsvColumns = Record<string, Converter | {
    /** The column's converter. */
    type: Converter;
    /** Gives `undefined` for a blank cell, in place of an error. Default: `false`. */
    optional?: boolean | undefined;
}>;
type Converted<F> = F extends DateConstructor ? Date : F extends (cell: string) => infer T ? T : never;
/** The type of the rows that `parseCsv({ columns })` yields. */
export type CsvRow<C extends CsvColumns> = {
    -readonly [K in keyof C]: C[K] extends {
        type: infer F;
    } ? Converted<F> | (C[K] extends {
        type: F;
        optional?: false | undefined;
    } ? never : undefined) : Converted<C[K]>;
};
/** Checks the `columns` option, and picks the converter of each column. */
export declare function toColumns(columns: CsvColumns): Column[];
export {};
