// @ts-types="../pace/bucket.d.ts"
import { Bucket } from "../pace/bucket.js";
// @ts-types="../pace/meter.d.ts"
import { Meter, type Progress } from "../pace/meter.js";
// @ts-types="./request-body.d.ts"
import { type BodyInput, type RequestBody } from "./request-body.js";
// @ts-types="./retry.d.ts"
import type { RetryEvent, RetrySettings } from "./retry.js";
// @ts-types="./transport.d.ts"
import type { Client, Fetch } from "./transport.js";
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
    /** How many times in a row to try again. Progress renews the count. Default 5 for GET, else 0. */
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
/** Those that other calls have to refuse. */
export declare const FETCH_OPTIONS: readonly ["method", "body", "retries", "idleTimeout", "maxBytes", "bytesPerSecond", "onProgress", "signal"];
export interface FetchSettings extends RetrySettings {
    url: URL;
    /** In upper case. */
    method: string;
    /** Whoever asked for these settings has to close a body that is a stream. */
    body: RequestBody | undefined;
    /** With names in lower case. */
    headers: Record<string, string>;
    idleTimeout: number;
    maxBytes: number;
    bucket: Bucket | undefined;
    meter: Meter | undefined;
    client: Client;
    signal: AbortSignal | undefined;
}
/** `clientFor` gets the caller's `fetch`, if any. A body is taken last, when all else is sound. */
export declare function checkFetchOptions(url: unknown, options: FetchOptions, clientFor: (ownFetch: Fetch | undefined) => Client): FetchSettings;
export declare function parseHttpUrl(value: string | URL, base?: string | URL): URL | undefined;
