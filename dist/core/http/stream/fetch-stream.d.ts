// @ts-types="../../flow/flow.d.ts"
import type { Flow } from "../../flow/flow.js";
// @ts-types="../request/fetch-options.d.ts"
import { type FetchOptions } from "../request/fetch-options.js";
// @ts-types="../transport/platform.d.ts"
import type { Platform } from "../transport/platform.js";
/**
 * The body of a response, as a flow. After a dropped or stalled connection, a GET resumes by
 * itself: each byte is delivered once, and two versions of the content are never mixed. A status
 * other than 2xx is `ERR_HTTP_STATUS`. Nothing is requested before the first read.
 *
 * It runs on `fetch`, wherever that is. On Node, prefer the `fetchStream` of `@headrace/node`,
 * which also detects the cut-off bodies that Node's `fetch` takes for whole ones.
 *
 * @example
 * ```ts
 * import { fetchStream, lines } from "@headrace/core";
 *
 * const first = await fetchStream("https://example.com/orders.csv").pipeThrough(lines()).first();
 * console.log(first); // => id,total
 * ```
 */
export declare function fetchStream(url: string | URL, options?: FetchOptions): Flow<Uint8Array>;
/** The `fetchStream` of both core and `@headrace/node`, which differ only in their platform. */
export declare function fetchStreamOn(platform: Platform, url: string | URL, options: FetchOptions): Flow<Uint8Array>;
