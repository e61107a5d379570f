// @ts-types="../headers.d.ts"
import { type HeaderLookup } from "../headers.js";
/** What tells one version of a resource from another. See RFC 9110, section 8.8. */
export interface Validators {
    /** The entity tag as it was sent, strong or weak. */
    etag?: string | undefined;
    /** `Last-Modified`, if that date was at least a second old, which makes it a strong validator. */
    lastModified?: string | undefined;
    /**
     * A digest of the request headers that `Vary` names, which `download` keeps in its state file.
     */
    variant?: string | undefined;
}
export declare function validatorsOf(header: HeaderLookup): Validators;
/** Whether bytes from two responses can be shown to belong together. */
export declare function isStrong({ etag, lastModified }: Validators): boolean;
/**
 * The value for `If-Range`, if there is one. HTTP does not allow a weak ETag there, and allows a
 * date only if there is no ETag at all.
 */
export declare function ifRange({ etag, lastModified }: Validators): string | undefined;
/**
 * Whether a response is of the `known` version, by its own headers. A 206 alone does not show that,
 * because many servers ignore `If-Range`.
 */
export declare function compare(known: Validators, header: HeaderLookup): "same" | "different" | "unknown";
