/** A response's header, by its name in lower case. */
export type HeaderLookup = (name: string) => string | null;

/** What Node's `fetch` adds to a request. Some servers turn away one without them. */
export const USUAL_HEADERS = { accept: "*/*", "user-agent": "node" };

/** The items of a header that is a list of names, in lower case. Empty ones are kept. */
export function listOf(value: string | null): string[] {
  return (value ?? "").split(",").map((name) => name.trim().toLowerCase());
}
