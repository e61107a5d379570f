/** Gives the value of a response's header, or `null`, for its name in lower case. */
export type HeaderLookup = (name: string) => string | null;

/** With names in lower case. */
export type RequestHeaders = Record<string, string>;

/** What Node's `fetch` adds to a request. Some servers turn away one without them. */
export const DEFAULT_HEADERS = { accept: "*/*", "user-agent": "node" };

/** Splits a header such as `Vary: A, B` into its items, in lower case. Empty ones are kept. */
export function listOf(value: string | null): string[] {
  return (value ?? "").split(",").map((name) => name.trim().toLowerCase());
}

export function contentLength(header: HeaderLookup): number | undefined {
  const text = header("content-length") ?? "";
  // Any number of 15 digits is a safe integer.
  return /^\d{1,15}$/.test(text) ? Number(text) : undefined;
}

/** The time of a response by the server's clock, for use with its other dates. Ours may be off. */
export function serverTime(header: HeaderLookup): number {
  return Date.parse(header("date") ?? "") || Date.now();
}
