// @ts-types="../flow/engine/feed.d.ts"
import { Feed } from "../flow/engine/feed.js";
// @ts-types="../flow/sources/to-feed.d.ts"
import { type Data } from "../flow/sources/to-feed.js";
/** What a caller can send. */
export type BodyInput = Data | URLSearchParams | FormData;
/** A body that is all there, and so can be sent any number of times. */
export type WholeBody = string | Uint8Array<ArrayBuffer> | Blob | FormData;
export type RequestBody = WholeBody | Feed<Uint8Array>;
export declare function isStreamed(body: RequestBody | undefined): body is Feed<Uint8Array>;
/** Returns it in upper case, as `node:http` would send it anyway. */
export declare function checkMethod(value: unknown): string;
interface Context {
    method: string;
    headers: Record<string, string>;
    retries: number;
}
/** Takes charge of a body, and returns it with the request's headers, adjusted to it. */
export declare function checkBody(value: unknown, { method, headers, retries }: Context): {
    body: RequestBody | undefined;
    headers: Record<string, string>;
};
export {};
