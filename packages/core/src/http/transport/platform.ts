import type { Decoders } from "../codings/decode-body.ts";
import { DEFAULT_HEADERS } from "../headers.ts";
import type { Fetch, Transport } from "../message.ts";
import { isBuiltInFetch } from "../runtime.ts";
import { fetchTransport, type ReadBody } from "./fetch-transport.ts";
import { globalDispatcher } from "./undici.ts";

/**
 * What the HTTP client runs on. Core has one on web standards, and `@headrace/node` a faster one.
 */
export interface Platform {
  decoders: Decoders;
  /** A transport to use in place of `fetch`, unless the program has customized `fetch`. */
  transport?: Transport | undefined;
  /** A cheaper way to read a body from the global `fetch`. */
  readBody?: ReadBody | undefined;
}

/**
 * Picks the transport for one call. `ownFetch` is the caller's `fetch` option, which always wins.
 */
export function chooseTransport(platform: Platform, ownFetch: Fetch | undefined): Transport {
  const { decoders, transport, readBody } = platform;
  if (ownFetch) return fetchTransport(ownFetch, decoders);
  if (!transport || isFetchCustomized()) return fetchTransport(undefined, decoders, readBody);
  return (request, ...rest) =>
    transport({ ...request, headers: { ...DEFAULT_HEADERS, ...request.headers } }, ...rest);
}

/** Whether the program has installed a mock or a proxy, which our requests must not bypass. */
function isFetchCustomized(): boolean {
  // undici's default dispatcher is an `Agent`. A `ProxyAgent` or a `MockAgent` is the program's.
  const dispatcher = globalDispatcher()?.constructor.name ?? "Agent";
  return dispatcher !== "Agent" || !isBuiltInFetch(globalThis.fetch);
}
