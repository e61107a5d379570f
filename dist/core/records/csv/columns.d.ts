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
/** A declared column. One without `convert` keeps its text. */
export type Column = {
    name: string;
    convert: Converter | undefined;
    optional: boolean;
};
export declare function toColumns(columns: CsvColumns): Column[];
/** For each column, the positions in `names` that it fits. The very name wins over other spellings of it. */
export declare function locate(columns: {
    name: string;
}[], names: readonly string[]): number[][];
export {};
