import { type HeaderLookup, serverTime } from "../headers.ts";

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

export function validatorsOf(header: HeaderLookup): Validators {
  const modified = header("last-modified") ?? "";
  // A file that changed within this second may change again and keep its date.
  const strong = serverTime(header) - Date.parse(modified) >= 1000;
  return { etag: header("etag") || undefined, lastModified: strong ? modified : undefined };
}

/** Whether bytes from two responses can be shown to belong together. */
export function isStrong({ etag, lastModified }: Validators): boolean {
  return isStrongTag(etag) || lastModified !== undefined;
}

/**
 * The value for `If-Range`, if there is one. HTTP does not allow a weak ETag there, and allows a
 * date only if there is no ETag at all.
 */
export function ifRange({ etag, lastModified }: Validators): string | undefined {
  if (etag === undefined) return lastModified;
  return isStrongTag(etag) ? etag : undefined;
}

/**
 * Whether a response is of the `known` version, by its own headers. A 206 alone does not show that,
 * because many servers ignore `If-Range`.
 */
export function compare(known: Validators, header: HeaderLookup): "same" | "different" | "unknown" {
  const etag = header("etag");
  if (known.etag !== undefined && etag) {
    if (etag !== known.etag) return "different";
    // Copies of one file on several servers share a tag, but often not a date.
    if (isStrongTag(etag)) return "same";
  }
  const modified = header("last-modified");
  if (known.lastModified === undefined || !modified) return "unknown";
  return modified === known.lastModified ? "same" : "different";
}

function isStrongTag(etag: string | undefined): boolean {
  return etag !== undefined && !/^W\//i.test(etag);
}
