// Evaluates the conditional headers of a request, such as `If-None-Match`, for `fileResponse`.
import type { RequestHead } from "../server-request.ts";

/** What tells one version of a file from another, as the response's headers state it. */
export interface Validators {
  etag: string;
  lastModified: string;
}

/**
 * The status that a conditional request gets in place of the file, in RFC 9110's order (13.2.2).
 */
export function failedPrecondition(
  { method, header }: RequestHead,
  { etag, lastModified }: Validators,
): 304 | 412 | undefined {
  // A date that is absent or malformed is NaN, and so decides nothing.
  const modified = parseDate(lastModified);
  const ifMatch = header("if-match");
  const changed =
    ifMatch === undefined
      ? modified > parseDate(header("if-unmodified-since"))
      : !listsTag(ifMatch, (tag) => isStrongMatch(tag, etag));
  if (changed) return 412;

  const isRead = method === "GET" || method === "HEAD";
  const ifNoneMatch = header("if-none-match");
  const cached =
    ifNoneMatch === undefined
      ? isRead && modified <= parseDate(header("if-modified-since"))
      : listsTag(ifNoneMatch, (tag) => withoutWeakPrefix(tag) === withoutWeakPrefix(etag));
  if (cached) return isRead ? 304 : 412;
}

/**
 * Whether `Range` should be honoured: either there is no `If-Range`, or it proves that the bytes
 * which the client has are from this version of the file (RFC 9110, 13.1.5).
 */
export function ifRangeHolds(ifRange: string | undefined, validators: Validators): boolean {
  if (ifRange === undefined || isStrongMatch(ifRange, validators.etag)) return true;
  // A date counts whole seconds, so the file could still change within the current one.
  return ifRange === validators.lastModified && parseDate(ifRange) + 1000 <= Date.now();
}

function listsTag(field: string, matches: (tag: string) => boolean): boolean {
  // A tag may hold commas, so the list is not split at them.
  return field === "*" || (field.match(/(?:W\/)?"[^"]*"/g) ?? []).some(matches);
}

function isStrongMatch(tag: string, etag: string): boolean {
  return tag === etag && tag.startsWith('"');
}

function withoutWeakPrefix(tag: string): string {
  return tag.replace(/^W\//, "");
}

const DATE_WITH_ZONE = /^[A-Z][a-z]+, \d\d[ -][A-Z][a-z]{2}[ -]\d\d(\d\d)? \d\d:\d\d:\d\d GMT$/;
const ASCTIME_DATE = /^[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]\d \d\d:\d\d:\d\d \d{4}$/;

/**
 * Parses HTTP's three date formats, and returns NaN for other text. `Date.parse` alone would find a
 * date in nearly anything.
 */
function parseDate(text = ""): number {
  if (DATE_WITH_ZONE.test(text)) return Date.parse(text);
  return ASCTIME_DATE.test(text) ? Date.parse(`${text} GMT`) : Number.NaN;
}
