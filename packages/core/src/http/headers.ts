// Types and small parsers for HTTP headers, which all parts of the HTTP client share.

/** Takes a header's name in lower case, and returns its value, or `null` if it is absent. */
export type HeaderLookup = (name: string) => string | null;

/** The headers of a request, with their names in lower case. */
export type RequestHeaders = Record<string, string>;

/**
 * The headers that Node's `fetch` adds to a request. We add them where we bypass `fetch`, because
 * some servers turn away a request without them.
 */
export const DEFAULT_HEADERS = { accept: "*/*", "user-agent": "node" };

/**
 * Splits a header such as `Vary: A, B` into its items, in lower case. Empty items are kept, because
 * `codingsLeftByFetch` has to see the list as `fetch` does: Node decodes `gzip`, but not `gzip,`.
 * An absent header gives one empty item.
 */
export function listOf(value: string | null): string[] {
  return (value ?? "").split(",").map((name) => name.trim().toLowerCase());
}

/** The value of `Content-Length`, or `undefined` if it is absent or not a plain number. */
export function contentLength(header: HeaderLookup): number | undefined {
  const text = header("content-length") ?? "";
  // Any number of 15 digits is a safe integer.
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

/**
 * When a response was sent, in milliseconds since 1970. Dates in `Last-Modified` and `Retry-After`
 * come from the server's clock, which may differ from this machine's, so they are compared with the
 * server's `Date` header. If that header is absent or invalid, the local time is the best estimate.
 */
export function serverTime(header: HeaderLookup): number {
  return Date.parse(header("date") ?? "") || Date.now();
}
