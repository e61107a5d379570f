// @ts-types="../headers.d.ts"
import { type HeaderLookup } from "../headers.js";
/**
 * The content codings that are still on the body of a response from this runtime's `fetch`, in
 * lower case and in the order in which they were applied. `fetch` keeps the header whether or not
 * it has decoded the body, and it undoes either all of the codings or none.
 *
 * Deno decodes nothing if the request had `Accept-Encoding: identity` or a `Range`. Only the second
 * shows in the response, so a caller that sent the first must not ask.
 */
export declare function codingsLeftByFetch(headers: Pick<Headers, "get">): string[];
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
/** Whether the body was compressed for the transfer, so that its lengths are not the content's. */
export declare function isEncoded(header: HeaderLookup): boolean;
/** A transfer coding other than `chunked`. Clients leave those on the body, or fail on them. */
export declare function unusualTransferCoding(header: HeaderLookup): string | undefined;
export {};
