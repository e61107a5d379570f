// @ts-types="../flow/engine/feed.d.ts"
import { Feed } from "../flow/engine/feed.js";
// @ts-types="./headers.d.ts"
import type { HeaderLookup, RequestHeaders } from "./headers.js";
// @ts-types="./request-body.d.ts"
import type { RequestBody } from "./request-body.js";
export interface HttpRequest {
    url: URL;
    /** In upper case. */
    method: string;
    headers: RequestHeaders;
    body: RequestBody | undefined;
    /** The caller's options for `fetch`, such as `credentials`. Only `fetch` has a use for them. */
    init: RequestInit;
}
/** A response from a transport. Closing its body frees its connection. */
export interface HttpResponse {
    status: number;
    header: HeaderLookup;
    body: Feed<Uint8Array>;
    /** Whether `body` has been decompressed already. A transport avoids that if it can. */
    decoded?: boolean;
    /** The final URL, if the transport followed redirects by itself. */
    url?: string;
    /**
     * Whether a browser has hidden headers such as `Content-Encoding`, as it does for another origin.
     */
    filtered?: boolean;
}
/**
 * Makes one request. It does not follow redirects, except in a browser, which leaves no choice. It
 * rejects promptly on abort. A transport that can see the request's body going out calls `onSent`
 * after each write, so that a slow upload is not taken for an idle connection.
 */
export type Transport = (request: HttpRequest, signal: AbortSignal, onSent: () => void) => Promise<HttpResponse>;
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
export declare function isOk(status: number): boolean;
export declare function emptyBody(): Feed<Uint8Array>;
