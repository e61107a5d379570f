/** Gives the value of a response's header, or `null`, for its name in lower case. */
export type HeaderLookup = (name: string) => string | null;
/** With names in lower case. */
export type RequestHeaders = Record<string, string>;
/** What Node's `fetch` adds to a request. Some servers turn away one without them. */
export declare const DEFAULT_HEADERS: {
    accept: string;
    "user-agent": string;
};
/** Splits a header such as `Vary: A, B` into its items, in lower case. Empty ones are kept. */
export declare function listOf(value: string | null): string[];
export declare function contentLength(header: HeaderLookup): number | undefined;
/** The time of a response by the server's clock, for use with its other dates. Ours may be off. */
export declare function serverTime(header: HeaderLookup): number;
