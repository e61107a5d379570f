// @ts-types="../../flow/stage.d.ts"
import type { Stage } from "../../flow/stage.js";
// @ts-types="./format/options.d.ts"
import type { FormatCsvOptions } from "./format/options.js";
/**
 * Writes objects or arrays as CSV text. Dates are ISO 8601, `null` and `undefined` are empty, and
 * nested data is JSON. Text that a spreadsheet would run as a formula gets a leading `'`. A key
 * that the header lacks is a `TypeError`.
 *
 * @example
 * ```ts
 * import { formatCsv, from } from "@headrace/core";
 *
 * const rows = [{ id: 7, name: "Bolt, M6", note: "=1+1" }];
 * console.log(await from(rows).pipeThrough(formatCsv()).text());
 * // => id,name,note
 * // => 7,"Bolt, M6",'=1+1
 * ```
 */
export declare function formatCsv(options?: FormatCsvOptions): Stage<object, string>;
/** Refuses the options that belong to other calls. */
export declare function checkFormatCsvOptions(options: FormatCsvOptions): void;
