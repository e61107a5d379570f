import type { Chunk, Stage } from "../../core/index.js";
/** Options of `gunzip`. */
export interface GunzipOptions {
    /** More output than this is `ERR_LIMIT`. Set it for data from strangers. Default: no limit. */
    maxBytes?: number | undefined;
    /** Aborts the flow. */
    signal?: AbortSignal | undefined;
}
/**
 * Decompresses gzip data. Joined members and zero padding pass. Data that is cut off is
 * `ERR_INCOMPLETE`, a wrong checksum is `ERR_INTEGRITY`, and anything else that is not gzip, also
 * after the last member, is `ERR_PARSE`.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { gunzip, read } from "@headrace/node";
 *
 * const log = read("old.log.gz").pipeThrough(gunzip()).pipeThrough(lines());
 * console.log(await log.first()); // => INFO started
 * ```
 */
export declare function gunzip(options?: GunzipOptions): Stage<Chunk, Uint8Array>;
