import { portableEngine } from "../../deflate/engine.ts";
import type { Flow } from "../../flow/flow.ts";
import { webBrotli } from "../codings/web-brotli.ts";
import { leftAtFetchDefault } from "../request/fetch-init.ts";
import { checkFetchOptions, type FetchOptions } from "../request/fetch-options.ts";
import { RemoteResource } from "../resume/remote-resource.ts";
import { resourceFeed } from "../resume/resource-feed.ts";
import type { Platform } from "../transport/platform.ts";
import { RewindBuffer } from "./rewind-buffer.ts";

const webPlatform: Platform = {
  decoders: {
    deflate: portableEngine,
    // A getter, so that support for Brotli is tested only when a response needs it.
    get brotli() {
      return webBrotli();
    },
  },
};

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
export function fetchStream(url: string | URL, options: FetchOptions = {}): Flow<Uint8Array> {
  return fetchStreamOn(webPlatform, url, options);
}

/** The `fetchStream` of both core and `@headrace/node`, which differ only in their platform. */
export function fetchStreamOn(
  platform: Platform,
  url: string | URL,
  options: FetchOptions,
): Flow<Uint8Array> {
  const call = { name: "fetchStream", alsoSupports: leftAtFetchDefault(options), platform };
  const resource = new RemoteResource(checkFetchOptions(call, url, options));
  const buffer = new RewindBuffer();
  const consumer = { meter: resource.settings.meter, rewind: () => buffer.rewind() };
  return buffer.flowOf(resourceFeed(resource, consumer));
}
