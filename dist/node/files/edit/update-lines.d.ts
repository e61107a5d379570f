import type { DecodeOptions } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import type { Written } from "../../io/write-options.js";
// @ts-types="./line-editor.d.ts"
import { type LineUpdater } from "./line-editor.js";
// @ts-types="./rewrite.d.ts"
import { type UpdateOptions } from "./rewrite.js";
/** Options of {@link updateLines}. */
export interface UpdateLinesOptions extends UpdateOptions, DecodeOptions {
    /** The most characters in a line. A longer one is `ERR_LIMIT`. Default: 67,108,864 (64 Mi). */
    maxLength?: number | undefined;
}
/**
 * Changes or deletes lines of a file, streaming it. The encoding, the byte-order mark and each
 * line's ending are kept. It is locked and atomic, as `update` is.
 *
 * @example
 * ```ts
 * import { read, updateLines, write } from "@headrace/node";
 *
 * await write("tasks.txt", "done: sweep\ngrind");
 * await updateLines("tasks.txt", (line) => (line.startsWith("done") ? null : line));
 * console.log(await read("tasks.txt").text()); // => grind
 * ```
 */
export declare function updateLines(path: PathLike, change: LineUpdater, options?: UpdateLinesOptions): Promise<Written>;
