import type { Progress, RecordFormat, Source } from "../../../core/index.js";
import { type Callback } from "../../../core/internal/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../../io/write-options.js";
// @ts-types="./options.d.ts"
import { type JobProgress, type JobResult, type ResumeOptions } from "./options.js";
/** Options of {@link writeResumable}. */
export interface WriteResumableOptions<T = unknown> extends Omit<ResumeOptions<T>, "onProgress">, Omit<WriteOptions, "atomic" | "durable" | "onProgress"> {
    /** How each result is written. Default: none, and the results must be text or bytes. */
    format?: RecordFormat | undefined;
    /** Syncs the finished file's name, to outlast a power cut. Default `true`. */
    durable?: boolean | undefined;
    /** Hears of the items done and the bytes written, at most every 100 ms and once more at the end. */
    onProgress?: ((progress: JobProgress & Progress) => void) | undefined;
}
/**
 * Writes what `fn` gives for each item to a file, once and in order, and leaves `undefined` out.
 * After a failure, an abort or a kill, the same call reads the source again and goes on with the
 * first item that was not done. The file appears only when it is whole.
 *
 * Until then the results are in `PATH.part`, and the checkpoint in `PATH.part.checkpoint`.
 *
 * @example
 * ```ts
 * import { read, writeResumable } from "@headrace/node";
 *
 * const measure = async (name: string) => ({ name, letters: name.length });
 * await writeResumable("names.ndjson", ["Ada"], measure, { id: "names", format: "ndjson" });
 * console.log(await read("names.ndjson").text()); // => {"name":"Ada","letters":3}
 * ```
 */
export declare function writeResumable<T>(path: PathLike, source: Source<T>, fn: Callback<T, unknown>, options: WriteResumableOptions<T>): Promise<Written & JobResult>;
