/** A column of the `columns` option. One without `convert` keeps its text. */
export type Column = {
    name: string;
    convert: ((cell: string) => unknown) | undefined;
    optional: boolean;
};
/** Whether a row has the name of every column, and so can be the header. */
export declare function hasColumns(columns: Column[], names: readonly string[]): boolean;
/**
 * For each column, its positions in `names`. An exact match wins over other spellings, as `id` does
 * over `ID`.
 */
export declare function findColumns(columns: {
    name: string;
}[], names: readonly string[]): number[][];
