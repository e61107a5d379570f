import { check } from "../checks/check.ts";
import { portableEngine } from "../deflate/engine.ts";
import type { Flow } from "../flow/flow.ts";
import { leftAtFetchDefault } from "./fetch-init.ts";
import { checkFetchOptions, FETCH_OPTIONS, type FetchOptions } from "./fetch-options.ts";
import { fetchTransport } from "./fetch-transport.ts";
import { Gathering } from "./gathering.ts";
import { Remote } from "./remote.ts";
import { remoteFeed } from "./remote-feed.ts";
import type { Client, Fetch } from "./transport.ts";
import { webBrotli } from "./web-brotli.ts";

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
export function fetchStream(url: string | URL, options: FetchOptions = {}): Flow<Uint8Array> {
  return fetchStreamWith(webClient, url, options);
}

export function fetchStreamWith(
  clientFor: (ownFetch: Fetch | undefined) => Client,
  url: string | URL,
  options: FetchOptions,
): Flow<Uint8Array> {
  check.supported("fetchStream", options, [...FETCH_OPTIONS, ...leftAtFetchDefault(options)]);
  const settings = checkFetchOptions(url, options, clientFor);
  const remote = new Remote(settings, { rewinds: false, verifies: false });
  const gathering = new Gathering();
  return gathering.flowOf(remoteFeed(remote, settings, () => gathering.rewind()));
}

function webClient(ownFetch: Fetch | undefined): Client {
  const decoders = {
    deflate: portableEngine,
    // Found out only when a response needs it.
    get brotli() {
      return webBrotli();
    },
  };
  return { transport: fetchTransport(ownFetch, decoders), decoders };
}
