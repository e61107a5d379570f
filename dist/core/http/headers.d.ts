/** Takes a header's name in lower case, and returns its value, or `null` if it is absent. */
export type HeaderLookup = (name: string) => string | null;
/** The headers of a request, with their names in lower case. */
export type RequestHeaders = Record<string, string>;
/**
 * The headers that Node's `fetch` adds to a request. We add them where we bypass `fetch`, because
 * some servers turn away a request without them.
 */
export declare const DEFAULT_HEADERS: {
    accept: string;
    "user-agent": string;
};
/**
 * Splits a header such as `Vary: A, B` into its items, in lower case. Empty items are kept, because
 * `codingsLeftByFetch` has to see the list as `fetch` does: Node decodes `gzip`, but not `gzip,`.
 * An absent header gives one empty item.
 */
export declare function listOf(value: string | null): string[];
/** The value of `Content-Length`, or `undefined` if it is absent or not a plain number. */
export declare function contentLength(header: HeaderLookup): number | undefined;
/**
 * When a response was sent, in milliseconds since 1970. Dates in `Last-Modified` and `Retry-After`
 * come from the server's clock, which may differ from this machine's, so they are compared with the
 * server's `Date` header. If that header is absent or invalid, the local time is the best estimate.
 */
export declare function serverTime(header: HeaderLookup): number;
