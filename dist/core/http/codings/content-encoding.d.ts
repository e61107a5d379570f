// @ts-types="../headers.d.ts"
import { type HeaderLookup } from "../headers.js";
/**
 * The content codings that are still on the body of a response from this runtime's `fetch`, in
 * lower case and in the order in which they were applied. `fetch` keeps the header whether or not
 * it has decoded the body, and it undoes either all of the codings or none.
 *
 * Deno decodes nothing if the request had `Accept-Encoding: identity` or a `Range`. A range shows
 * in the response, as `Content-Range`, but `identity` does not. So on Deno the result is wrong for
 * a request that asked for `identity`, and the caller has to allow for that.
 */
export declare function codingsLeftByFetch(headers: Pick<Headers, "get">): string[];
/** Maps each name that we know in `Content-Encoding` to the coding that it stands for. */
declare const CODINGS: {
    readonly gzip: "gzip";
    readonly "x-gzip": "gzip";
    readonly deflate: "deflate";
    readonly br: "br";
    readonly zstd: "zstd";
};
export type Coding = (typeof CODINGS)[keyof typeof CODINGS];
/**
 * The codings of a response, in the order in which to undo them. Unknown names are left out: object
 * stores put words such as `utf-8` and `aws-chunked` in the header, which change no byte.
 */
export declare function contentCodings(header: HeaderLookup): Coding[];
/**
 * Whether the body was compressed for the transfer. If so, `Content-Length` and `Content-Range`
 * count compressed bytes.
 */
export declare function isEncoded(header: HeaderLookup): boolean;
/**
 * The first name in `Transfer-Encoding` other than `chunked` and `identity`, if there is one. HTTP
 * clients do not undo such a coding: they leave it on the body, or fail.
 */
export declare function unusualTransferCoding(header: HeaderLookup): string | undefined;
export {};
