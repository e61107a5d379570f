import type { FetchOptions, Flow } from "../../../core/index.js";
/**
 * The `fetchStream` of `@headrace/core`, on the transport of `download`. On Node that is
 * `node:http`, which reports every cut-off body that can be detected at all, whereas `fetch` takes
 * some of them for whole.
 *
 * @example
 * ```ts
 * import { lines } from "@headrace/core";
 * import { fetchStream } from "@headrace/node";
 *
 * const first = await fetchStream("https://example.com/orders.csv").pipeThrough(lines()).first();
 * console.log(first); // => id,total
 * ```
 */
export declare function fetchStream(url: string | URL, options?: FetchOptions): Flow<Uint8Array>;
