import { type FetchOptions } from "../../../core/index.js";
// @ts-types="../../io/paths/path.d.ts"
import { type PathLike } from "../../io/paths/path.js";
// @ts-types="../../io/write-options.d.ts"
import { type WriteOptions, type Written } from "../../io/write-options.js";
/** Options of `download`. */
export interface DownloadOptions extends FetchOptions, WriteOptions {
    /** The most ranges to fetch side by side, where the server allows it. Default 1. */
    connections?: number | undefined;
    /** Goes on from an earlier call's part file, and leaves one after a failure. Default `true`. */
    resume?: boolean | undefined;
}
/** A file that has been downloaded. */
export interface Downloaded extends Written {
    /** Where it came from, after any redirects. */
    url: string;
    /** How many of its bytes an earlier call had fetched. */
    resumedBytes: number;
}
/**
 * Saves a URL as a file, which appears only once it is whole. It retries, resumes where an earlier
 * call or connection broke off, and never mixes two versions of the content.
 *
 * @example
 * ```ts
 * import { download } from "@headrace/node";
 *
 * const { bytes, hash } = await download("https://example.com/orders.csv", "saved/orders.csv", {
 *   hash: "sha256",
 * });
 * console.log(`${bytes} bytes with the SHA-256 ${hash}`);
 * ```
 */
export declare function download(url: string | URL, path: PathLike, options?: DownloadOptions): Promise<Downloaded>;
