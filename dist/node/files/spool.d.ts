import type { Data, Flow } from "../../core/index.js";
import { type Feed } from "../../core/internal/index.js";
// @ts-types="../io/paths/path.d.ts"
import { type PathLike } from "../io/paths/path.js";
// @ts-types="../io/write-options.d.ts"
import { type WriteOptions, type WriteSettings, type Written } from "../io/write-options.js";
// @ts-types="./read.d.ts"
import { type ReadOptions } from "./read.js";
/** Options of `spool`. `mode` defaults to `0o600`. */
export interface SpoolOptions extends Omit<WriteOptions, "exists" | "atomic" | "durable"> {
    /**
     * The folder for the file. Default: the system's temp folder, which some systems keep in memory.
     */
    dir?: PathLike | undefined;
}
/** Data kept in a temp file, which only its owner can read. */
export interface Spool extends Written, AsyncDisposable {
    /** The data, or a range of it, as often as it is needed. */
    read(options?: ReadOptions): Flow<Uint8Array>;
    /** Removes the file. So does the end of the process, if this was never called. */
    dispose(): Promise<void>;
}
/**
 * Saves data in a temp file, so that a one-way stream can be read again.
 *
 * @example
 * ```ts
 * import { spool } from "@headrace/node";
 *
 * await using body = await spool(new Response("once only"));
 * console.log(await body.read().text()); // => once only
 * console.log(await body.read({ end: 4 }).text()); // => once
 * ```
 */
export declare function spool(data: Data | PromiseLike<Data>, options?: SpoolOptions): Promise<Spool>;
/**
 * Saves a feed in a temp file in `dir`. The file is staged as for an atomic write, but is never
 * committed. `name` is the path that error messages show.
 */
export declare function spoolFeed(feed: Feed<unknown>, settings: WriteSettings, { dir, name }?: {
    dir?: string | undefined;
    name?: string;
}): Promise<Spool>;
