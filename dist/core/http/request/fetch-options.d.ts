// @ts-types="../../checks/options.d.ts"
import type { CommonOption } from "../../checks/options.js";
// @ts-types="../../pace/meter.d.ts"
import { Meter, type Progress } from "../../pace/meter.js";
// @ts-types="../../pace/token-bucket.d.ts"
import { TokenBucket } from "../../pace/token-bucket.js";
// @ts-types="../codings/decode-body.d.ts"
import type { Decoders } from "../codings/decode-body.js";
// @ts-types="../message.d.ts"
import type { HttpRequest, Transport } from "../message.js";
// @ts-types="../request-body.d.ts"
import { type BodyInput } from "../request-body.js";
// @ts-types="../transport/platform.d.ts"
import { type Platform } from "../transport/platform.js";
// @ts-types="./retry.d.ts"
import type { RetryEvent, RetrySettings } from "./retry.js";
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
export declare function checkFetchOptions(call: Call, url: unknown, options: FetchOptions): FetchSettings;
/** The URL without its fragment, or `undefined` unless it is a valid http: or https: URL. */
export declare function parseHttpUrl(value: string | URL, base?: string | URL): URL | undefined;
export {};
