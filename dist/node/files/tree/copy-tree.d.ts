// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../../io/write-options.js";
// @ts-types="./path-filter.d.ts"
import type { GlobOptions } from "./path-filter.js";
/**
 * Options of {@link copyTree}. `onProgress` is for the whole tree, and the others for each file.
 */
export interface CopyTreeOptions extends GlobOptions, Omit<WriteOptions, "atomic" | "integrity" | "mode" | "maxBytes"> {
}
/**
 * Copies what a folder holds into another, with permissions, symbolic links and empty folders.
 * Each file appears whole or not at all. Resolves with the files, in the order of {@link walk}.
 *
 * @example
 * ```ts
 * import { copyTree, write } from "@headrace/node";
 *
 * await write("site/css/main.css", "body {}");
 * const [first] = await copyTree("site", "release", { ignore: "drafts" });
 * console.log(first?.path); // => release/css/main.css
 * ```
 */
export declare function copyTree(from: PathLike, to: PathLike, options?: CopyTreeOptions): Promise<Written[]>;
