import type { Chunk, Stage } from "../../core/index.js";
/** Options of `gzip`. */
export interface GzipOptions {
    /** From 0 (stored as it is) and 1 (fastest) to 9 (smallest). Default 6. */
    level?: number | undefined;
    /** Aborts the flow. */
    signal?: AbortSignal | undefined;
}
/**
 * Compresses text or bytes to the gzip format, off the main thread.
 *
 * @example
 * ```ts
 * import { gzip, read, write } from "@headrace/node";
 *
 * await write("access.log.gz", read("access.log").pipeThrough(gzip()));
 * ```
 */
export declare function gzip(options?: GzipOptions): Stage<Chunk, Uint8Array>;
