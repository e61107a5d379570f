// @ts-types="../flow/engine/feed.d.ts"
import { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/sources/to-feed.d.ts"
import { type Data } from "../flow/sources/to-feed.js";
// @ts-types="./headers.d.ts"
import type { RequestHeaders } from "./headers.js";
/** What a caller can send. */
export type BodyInput = Data | URLSearchParams | FormData;
/** A body that is all there, and so can be sent any number of times. */
export type ReplayableBody = string | Uint8Array<ArrayBuffer> | Blob | FormData;
export type RequestBody = ReplayableBody | Feed<Uint8Array>;
export declare function isStreamed(body: RequestBody | undefined): body is Feed<Uint8Array>;
/** Returns the method in upper case, as `node:http` would send it anyway. */
export declare function checkMethod(value: unknown): string;
type Context = {
    method: string;
    headers: RequestHeaders;
    init: RequestInit;
    retries: number;
};
/**
 * Returns the body to send, and the request's headers with `Content-Type` and `Content-Length`
 * adjusted to it. A stream is locked from here on.
 */
export declare function checkBody(value: unknown, { method, headers, init, retries }: Context): {
    body: RequestBody | undefined;
    headers: RequestHeaders;
};
export {};
