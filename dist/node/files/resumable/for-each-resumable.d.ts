import type { Source } from "../../../core/index.js";
import { type Callback } from "../../../core/internal/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="./options.d.ts"
import { type JobResult, type ResumeOptions } from "./options.js";
/** Options of {@link forEachResumable}. */
export interface ForEachResumableOptions<T = unknown> extends ResumeOptions<T> {
    /** The file that counts the items that are done. The job makes it, and removes it on success. */
    checkpoint: PathLike;
}
/**
 * Calls `fn` for each item, and keeps count in a checkpoint. After a failure, an abort or a kill,
 * the same call reads the source again and goes on with the first item that was not done.
 *
 * Each item is done at least once. Those just before a kill are done twice, so `fn` must be safe to
 * repeat.
 *
 * @example
 * ```ts
 * import { forEachResumable } from "@headrace/node";
 *
 * const { items } = await forEachResumable(["Ada", "Bo"], (name) => console.log("Hello", name), {
 *   checkpoint: "greetings.checkpoint",
 *   id: "greetings",
 * });
 * console.log(items); // => 2
 * ```
 */
export declare function forEachResumable<T>(source: Source<T>, fn: Callback<T, unknown>, options: ForEachResumableOptions<T>): Promise<JobResult>;
