// @ts-types="../../encoding/chunk.d.ts"
import type { Chunk } from "../../encoding/chunk.js";
// @ts-types="../../flow/stage.d.ts"
import type { Stage } from "../../flow/stage.js";
// @ts-types="./columns.d.ts"
import type { CsvColumns, CsvRow } from "./columns.js";
// @ts-types="./options.d.ts"
import type { ParseCsvOptions } from "./options.js";
type WithNulls = ParseCsvOptions & {
    /** The unquoted text that gives `null`. If it may be set, rows may hold nulls. */
    nullValue: string | undefined;
};
/**
 * Reads CSV into objects keyed by the header, with every value as text. It finds the delimiter, and
 * skips titles and empty rows. With `columns`, it reads those columns only, converted and typed. A
 * bad record is `ERR_PARSE`, with its line.
 *
 * @example
 * ```ts
 * import { from, parseCsv } from "@headrace/core";
 *
 * const rows = from("ID;Name;Note\n7;Bolt;new\n").pipeThrough(
 *   parseCsv({ columns: { id: Number, name: String } }),
 * );
 * console.log(await rows.toArray()); // => [ { id: 7, name: "Bolt" } ]
 * ```
 */
export declare function parseCsv<const C extends CsvColumns>(options: WithNulls & {
    columns: C;
    header?: true | readonly string[] | undefined;
}): Stage<Chunk, CsvRow<C, null>>;
/** Reads CSV into arrays of text and nulls. */
export declare function parseCsv(options: WithNulls & {
    header: false;
    columns?: undefined;
}): Stage<Chunk, (string | null)[]>;
/** Reads CSV that has no header into objects of text and nulls, with the given keys. */
export declare function parseCsv<const Name extends string>(options: WithNulls & {
    header: readonly Name[];
    columns?: undefined;
}): Stage<Chunk, Record<Name, string | null>>;
/** Reads CSV into objects of text and nulls, keyed by its header. */
export declare function parseCsv(options: WithNulls & {
    header?: true;
    columns?: undefined;
}): Stage<Chunk, Record<string, string | null>>;
/** Reads the given columns of CSV, converted and typed. */
export declare function parseCsv<const C extends CsvColumns>(options: ParseCsvOptions & {
    columns: C;
    header?: true | readonly string[] | undefined;
}): Stage<Chunk, CsvRow<C>>;
/** Reads CSV into arrays of text. */
export declare function parseCsv(options: ParseCsvOptions & {
    header: false;
    columns?: undefined;
}): Stage<Chunk, string[]>;
/** Reads CSV that has no header into objects with the given keys. */
export declare function parseCsv<const Name extends string>(options: ParseCsvOptions & {
    header: readonly Name[];
    columns?: undefined;
}): Stage<Chunk, Record<Name, string>>;
/** Reads CSV into objects keyed by its header. */
export declare function parseCsv(options?: ParseCsvOptions & {
    header?: true;
    columns?: undefined;
}): Stage<Chunk, Record<string, string>>;
/** Reads CSV with options that are only known at run time. */
export declare function parseCsv(options: ParseCsvOptions): Stage<Chunk, Record<string, unknown> | string[]>;
export {};
