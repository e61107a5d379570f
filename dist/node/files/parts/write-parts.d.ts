import type { Source } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import type { Written } from "../../io/write-options.js";
// @ts-types="./options.d.ts"
import { type WritePartsOptions } from "./options.js";
/** A file that `writeParts` wrote. `bytes` and `hash` are those of the file, after compression. */
export interface WrittenPart extends Written {
    /** The key of its items as text, and not as it is encoded in `path`. Absent without `key`. */
    key?: string;
    /** Its place among the parts of its key, from 0. */
    part: number;
    /** How many items it holds. */
    items: number;
}
/**
 * Splits items over many files: by key, by size or both. In the pattern, `{key}` stands for the key,
 * made safe as a file name, and `{part}` for a number that counts from `00000` for each key. No file
 * appears until all are written. Resolves with the parts in the order of their first items.
 *
 * It never deletes a file. If one that matches the pattern would be left over among the new parts, it
 * rejects with `EEXIST` and changes nothing.
 *
 * @example
 * ```ts
 * import { writeParts } from "@headrace/node";
 *
 * const orders = [{ id: 1, country: "DE" }, { id: 2, country: "FR" }, { id: 3, country: "DE" }];
 * const parts = await writeParts("out/{key}.csv", orders, {
 *   key: (order) => order.country,
 *   format: "csv",
 * });
 * console.log(parts[0]?.path, parts[0]?.items); // => out/DE.csv 2
 * ```
 */
export declare function writeParts<T>(pattern: PathLike, source: Source<T>, options: WritePartsOptions<T>): Promise<WrittenPart[]>;
