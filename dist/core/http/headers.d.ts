/** A response's header, by its name in lower case. */
export type HeaderLookup = (name: string) => string | null;
/** What Node's `fetch` adds to a request. Some servers turn away one without them. */
export declare const USUAL_HEADERS: {
    accept: string;
    "user-agent": string;
};
/** The items of a header that is a list of names, in lower case. Empty ones are kept. */
export declare function listOf(value: string | null): string[];
