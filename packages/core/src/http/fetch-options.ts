import {
  badType,
  checkDuration,
  checkFunction,
  checkLimit,
  checkPositive,
  signalOf,
} from "../check.ts";
import { isUrl } from "../kinds.ts";
import { Bucket } from "../pace/bucket.ts";
import { Meter, type Progress } from "../pace/meter.ts";
import type { RetryEvent, RetrySettings } from "./retry.ts";
import { type Fetch, fetchTransport, type Transport } from "./transport.ts";

/** Options of `fetchStream` and `download`. */
export interface FetchOptions {
  /**
   * Request headers. After a redirect to another origin, only `Accept`, `Accept-Language`,
   * `Cache-Control` and `User-Agent` are sent. Default: none.
   */
  headers?: Headers | Record<string, string> | [string, string][] | undefined;
  /** How many times in a row to try again. Progress renews the count. Default 5. */
  retries?: number | undefined;
  /** The longest first wait before a retry, in milliseconds. It doubles each time. Default 250. */
  retryDelay?: number | undefined;
  /** How long the server may keep us waiting, in milliseconds, before a retry. Default 30,000. */
  idleTimeout?: number | undefined;
  /** Larger content is `ERR_LIMIT`, before any is read if its size is declared. Default: no limit. */
  maxBytes?: number | undefined;
  /** A speed cap, over all connections together. Default: none. */
  bytesPerSecond?: number | undefined;
  /** Gets the bytes so far, the speed and the time left, at most every 100 ms. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Called, and awaited, before each retry. If it throws, the transfer fails with that error. */
  onRetry?: ((retry: RetryEvent) => unknown) | undefined;
  /** Makes the requests, for a proxy, a certificate or a mock. Default: the global `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Stops the transfer, which rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

export interface FetchSettings extends RetrySettings {
  url: URL;
  /** With names in lower case. */
  headers: Record<string, string>;
  idleTimeout: number;
  maxBytes: number;
  bucket: Bucket | undefined;
  meter: Meter | undefined;
  transport: Transport;
  signal: AbortSignal | undefined;
}

/** `preferred` takes the place of the global `fetch`, but not of the caller's own. */
export function checkFetchOptions(
  url: unknown,
  options: FetchOptions,
  preferred?: Transport,
): FetchSettings {
  const signal = signalOf(options);
  const { retries = 5, retryDelay = 250, idleTimeout = 30_000, maxBytes = Infinity } = options;
  const { headers, bytesPerSecond, onProgress, onRetry, fetch } = options;
  const ownFetch = fetch === undefined ? undefined : checkFunction<Fetch>("fetch", fetch);
  return {
    url: checkUrl(url),
    headers: headers === undefined ? {} : checkHeaders(headers),
    retries: checkLimit("retries", retries),
    retryDelay: checkDuration("retryDelay", retryDelay),
    idleTimeout: checkDuration("idleTimeout", checkPositive("idleTimeout", idleTimeout)),
    maxBytes: checkLimit("maxBytes", maxBytes),
    bucket:
      bytesPerSecond === undefined
        ? undefined
        : new Bucket(checkPositive("bytesPerSecond", bytesPerSecond)),
    meter: onProgress === undefined ? undefined : new Meter(onProgress),
    onRetry: onRetry === undefined ? undefined : checkFunction("onRetry", onRetry),
    transport: (ownFetch ? undefined : preferred) ?? fetchTransport(ownFetch),
    signal,
  };
}

// These messages never quote the value, which may hold credentials.
function checkUrl(value: unknown): URL {
  if (typeof value !== "string" && !isUrl(value)) {
    throw badType("url", "a string or a URL", value);
  }
  // In a page, a URL may be relative to it.
  const url = parseHttpUrl(value, globalThis.location?.href);
  if (url) return url;
  throw new TypeError("url must be a valid URL that starts with http:// or https://.");
}

export function parseHttpUrl(value: string | URL, base?: string | URL): URL | undefined {
  try {
    const url = new URL(value, base);
    url.hash = "";
    return url.protocol === "http:" || url.protocol === "https:" ? url : undefined;
  } catch {
    return undefined;
  }
}

const OUR_HEADERS = ["range", "if-range", "accept-encoding"];

function checkHeaders(value: NonNullable<FetchOptions["headers"]>): Record<string, string> {
  const entries: [string, string][] = [];
  try {
    new Headers(value).forEach((text, name) => void entries.push([name, text]));
  } catch {
    throw new TypeError("headers must be valid HTTP header names and values, with no line breaks.");
  }
  for (const [name, text] of entries) {
    if (OUR_HEADERS.includes(name) && text !== "identity") {
      throw new TypeError(`headers must not set ${name}, which resuming depends on. Leave it out.`);
    }
  }
  return Object.fromEntries(entries);
}
