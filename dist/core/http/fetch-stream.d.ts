// @ts-types="../flow/flow.d.ts"
import type { Flow } from "../flow/flow.js";
// @ts-types="./fetch-options.d.ts"
import { type FetchOptions } from "./fetch-options.js";
// @ts-types="./transport.d.ts"
import type { Client, Fetch } from "./transport.js";
/**
 * The body of a response, as a flow. After a dropped or stalled connection, a GET resumes by
 * itself: each byte is delivered once, and two versions of the content are never mixed. A status
 * other than 2xx is `ERR_HTTP_STATUS`. Nothing is requested before the first read.
 *
 * It runs on `fetch`, wherever that is. On Node, prefer the `fetchStream` of `@headrace/node`,
 * which also sees the cuts that Node's `fetch` hides.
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
export declare function fetchStreamWith(clientFor: (ownFetch: Fetch | undefined) => Client, url: string | URL, options: FetchOptions): Flow<Uint8Array>;
