// @ts-types="./headers.d.ts"
import type { HeaderLookup } from "./headers.js";
/** What tells one version of a resource from another. See RFC 9110, section 8.8. */
export interface Validators {
    /** The entity tag as it was sent, strong or weak. */
    etag?: string | undefined;
    /** `Last-Modified`, if it is a strong validator. */
    lastModified?: string | undefined;
    /** Stands for the request headers that the content depends on, in a download's state file. */
    variant?: string | undefined;
}
export declare function validatorsOf(header: HeaderLookup): Validators;
/** Whether bytes from two responses can be shown to belong together. */
export declare function isStrong({ etag, lastModified }: Validators): boolean;
/** The value for `If-Range`. A weak tag is not allowed there, nor a date when there is a tag. */
export declare function ifRange({ etag, lastModified }: Validators): string | undefined;
/** What a response's own headers say about `known`. Servers that ignore `If-Range` are common. */
export declare function compare(known: Validators, header: HeaderLookup): "same" | "different" | "unknown";
