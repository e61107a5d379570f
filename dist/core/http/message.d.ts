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
/** Closing its body frees its connection. */
export interface HttpResponse {
    status: number;
    header: HeaderLookup;
    body: Feed<Uint8Array>;
    /** Whether the content codings have been undone already, which a transport avoids if it can. */
    decoded?: boolean;
    /** Where the transport ended up, if it followed redirects by itself. */
    url?: string;
    /** Whether a browser has hidden headers such as `Content-Encoding`, as it does for another origin. */
    filtered?: boolean;
}
/**
 * Makes one request and does not follow redirects. It rejects promptly on abort. If it can see the
 * request's body going out, it calls `onSent` each time that makes progress.
 */
export type Transport = (request: HttpRequest, signal: AbortSignal, onSent: () => void) => Promise<HttpResponse>;
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;
export declare function isOk(status: number): boolean;
export declare function emptyBody(): Feed<Uint8Array>;
