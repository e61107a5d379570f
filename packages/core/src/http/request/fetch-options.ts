import { FIRST_DELAY } from "../../async/backoff.ts";
import { badType, check } from "../../checks/check.ts";
import { is } from "../../checks/kinds.ts";
import type { CommonOption } from "../../checks/options.ts";
import { Meter, type Progress } from "../../pace/meter.ts";
import { TokenBucket } from "../../pace/token-bucket.ts";
import type { Decoders } from "../codings/decode-body.ts";
import type { Fetch, HttpRequest, Transport } from "../message.ts";
import { type BodyInput, checkBody, checkMethod } from "../request-body.ts";
import { chooseTransport, type Platform } from "../transport/platform.ts";
import { cacheHeader, checkFetchInit } from "./fetch-init.ts";
import type { RetryEvent, RetrySettings } from "./retry.ts";

/** Options of `fetchStream` and `download`. */
export interface FetchOptions {
  /** Any method but GET is never resumed, and is sent once unless `retries` is set. Default GET. */
  method?: string | undefined;
  /** What to send: anything that `fetch` or `write` takes. A stream is never sent again. */
  body?: BodyInput | null | undefined;
  /**
   * Request headers. After a redirect to another origin, only `Accept`, `Accept-Language`,
   * `Cache-Control` and `User-Agent` are sent. Default: none.
   */
  headers?: Headers | Record<string, string> | [string, string][] | undefined;
  /** As for `fetch`. `"no-store"` also asks proxies for a fresh copy. Default `"default"`. */
  cache?: "default" | "no-store" | "reload" | "no-cache" | "force-cache" | undefined;
  /** As for `fetch`: whether a browser sends its cookies. Default `"same-origin"`. */
  credentials?: "omit" | "same-origin" | "include" | undefined;
  /**
   * How many times in a row to try again. The count starts afresh when new bytes arrive. Default 5
   * for GET, else 0.
   */
  retries?: number | undefined;
  /** The longest first wait before a retry, in milliseconds. It doubles each time. Default 250. */
  retryDelay?: number | undefined;
  /** How long the server may keep us waiting, in milliseconds, before a retry. Default 30,000. */
  idleTimeout?: number | undefined;
  /**
   * Larger content is `ERR_LIMIT`, before any is read if its size is declared. Default: no limit.
   */
  maxBytes?: number | undefined;
  /** A speed cap, over all connections together. Default: none. */
  bytesPerSecond?: number | undefined;
  /** Gets the bytes so far, the speed and the time left, at most every 100 ms. */
  onProgress?: ((progress: Progress) => void) | undefined;
  /** Called, and awaited, before each retry. If it throws, the transfer fails with that error. */
  onRetry?: ((retry: RetryEvent) => unknown) | undefined;
  /** Makes the requests, for a proxy, a certificate or a mock. Default: the global `fetch`, or `node:http` for the calls of `@headrace/node` on Node. */
  fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
  /** Stops the transfer, which rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The options that several calls of the library share, and that every request supports. */
const SUPPORTED = [
  "method",
  "body",
  "retries",
  "idleTimeout",
  "maxBytes",
  "bytesPerSecond",
  "onProgress",
  "signal",
] as const;

/** {@link FetchOptions} once checked, with defaults: the first request, and how to make it. */
export interface FetchSettings extends HttpRequest, RetrySettings {
  idleTimeout: number;
  maxBytes: number;
  /** Enforces `bytesPerSecond`. */
  bucket: TokenBucket | undefined;
  /** Calls `onProgress`. */
  meter: Meter | undefined;
  transport: Transport;
  decoders: Decoders;
  signal: AbortSignal | undefined;
}

/** The public function whose options are being checked. */
interface Call {
  name: string;
  /** The shared options, such as `hash`, that it supports besides those of every request. */
  alsoSupports: readonly CommonOption[];
  platform: Platform;
}

/**
 * Checks the arguments of `fetchStream` or `download`. A body that is a stream is locked last, so a
 * bad option leaves it unused. Once this has returned, the caller has to close that stream.
 */
export function checkFetchOptions(call: Call, url: unknown, options: FetchOptions): FetchSettings {
  check.supported(call.name, options, [...SUPPORTED, ...call.alsoSupports]);
  const signal = check.signal(options);
  const init = checkFetchInit(options);
  const method = checkMethod(options.method ?? "GET");
  if (method !== "GET" && options.body === undefined) refuseOtherBodies(options);
  const {
    retries = method === "GET" ? 5 : 0,
    retryDelay = FIRST_DELAY,
    idleTimeout = 30_000,
  } = options;
  const { maxBytes = Infinity, headers, bytesPerSecond, onProgress, onRetry, fetch } = options;
  const settings = {
    url: checkUrl(url),
    method,
    headers: { ...cacheHeader(init), ...(headers === undefined ? {} : checkHeaders(headers)) },
    init,
    retries: check.limit("retries", retries),
    retryDelay: check.duration("retryDelay", retryDelay),
    idleTimeout: check.duration("idleTimeout", check.positive("idleTimeout", idleTimeout)),
    maxBytes: check.limit("maxBytes", maxBytes),
    bucket:
      bytesPerSecond === undefined
        ? undefined
        : new TokenBucket(check.positive("bytesPerSecond", bytesPerSecond)),
    meter: onProgress === undefined ? undefined : new Meter(onProgress),
    onRetry: onRetry === undefined ? undefined : check.function("onRetry", onRetry),
    decoders: call.platform.decoders,
    transport: chooseTransport(
      call.platform,
      fetch === undefined ? undefined : check.function<Fetch>("fetch", fetch),
    ),
    signal,
  };
  return { ...settings, ...checkBody(options.body, settings) };
}

// The errors for a malformed URL do not quote it, because it may hold credentials.
function checkUrl(value: unknown): URL {
  if (typeof value !== "string" && !is.url(value)) {
    throw badType("url", "a string or a URL", value);
  }
  // In a browser, the URL may be relative to the page.
  const url = parseHttpUrl(value, globalThis.location?.href);
  if (url) return url;
  throw new TypeError("url must be a valid URL that starts with http:// or https://.");
}

/** The URL without its fragment, or `undefined` unless it is a valid http: or https: URL. */
export function parseHttpUrl(value: string | URL, base?: string | URL): URL | undefined {
  try {
    const url = new URL(value, base);
    url.hash = "";
    return url.protocol === "http:" || url.protocol === "https:" ? url : undefined;
  } catch {
    return undefined;
  }
}

// The client sets these headers itself, in order to resume. A caller may still pass
// `Accept-Encoding: identity`, since that is what the client sends.
const RESERVED_HEADERS = ["range", "if-range", "accept-encoding"];

function checkHeaders(value: NonNullable<FetchOptions["headers"]>): Record<string, string> {
  const entries: [string, string][] = [];
  try {
    new Headers(value).forEach((text, name) => void entries.push([name, text]));
  } catch {
    throw new TypeError("headers must be valid HTTP header names and values, with no line breaks.");
  }
  for (const [name, text] of entries) {
    if (RESERVED_HEADERS.includes(name) && `${name}: ${text}` !== "accept-encoding: identity") {
      throw new TypeError(`headers must not set ${name}, which resuming depends on. Leave it out.`);
    }
  }
  return Object.fromEntries(entries);
}

/** These are how got and ky take a body. Ignoring one would send an empty request. */
function refuseOtherBodies(options: object): void {
  const { json, form } = options as Record<string, unknown>;
  if (json && typeof json === "object") {
    throw new TypeError(
      "json is not an option. Pass body: JSON.stringify(value), and a content-type header.",
    );
  }
  if (form && typeof form === "object") {
    throw new TypeError("form is not an option. Pass body: new URLSearchParams(fields).");
  }
}
