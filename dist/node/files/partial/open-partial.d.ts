// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions } from "../../io/write-options.js";
// @ts-types="./partial-file.d.ts"
import { type PartialFile } from "./partial-file.js";
/** Options of `openPartial`. Its `signal` closes the file, and keeps what is written. */
export interface PartialOptions extends Omit<WriteOptions, "atomic"> {
    /** The size of the whole file, in bytes. */
    size: number;
    /**
     * Names the content, such as an upload's id or a digest. Bytes that were left under another `id`
     * or `size` are not used. Default `""`.
     */
    id?: string | undefined;
}
/**
 * Opens a file to be written in any order, or reopens it with what an earlier opener left. Until
 * `commit()` it lives in `PATH.part` and `PATH.part.json`. A second opener gets `ERR_LOCKED`.
 *
 * @example
 * ```ts
 * import { openPartial } from "@headrace/node";
 *
 * await using file = await openPartial("greeting.txt", { size: 11 });
 * await file.writeAt(6, "world");
 * console.log(file.missing()); // => [ { start: 0, end: 6 } ]
 * await file.writeAt(0, "hello ");
 * await file.commit();
 * ```
 */
export declare function openPartial(path: PathLike, options: PartialOptions): Promise<PartialFile>;
