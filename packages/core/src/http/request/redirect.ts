// The rules for following a redirect. The client applies them itself, and does not leave that to
// `fetch`, so that every transport follows the same ones and no credential goes to another origin.
import { redactUrl } from "../../flow/sources/status-error.ts";
import type { HttpRequest, HttpResponse } from "../message.ts";
import { isStreamed } from "../request-body.ts";
import { urlError } from "./errors.ts";
import { parseHttpUrl } from "./fetch-options.ts";

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
// The only headers that follow a redirect to another origin, since any other may be a credential.
// `fetch` itself would pass on the likes of `X-Api-Key`.
const CROSS_ORIGIN_HEADERS = new Set(["accept", "accept-language", "cache-control", "user-agent"]);
const BODY_HEADER = /^content-(encoding|language|length|location|type)$/;

/** Where a response redirects to, or `null` if it is no redirect. */
export function redirectLocation({ status, header }: HttpResponse): string | null {
  return REDIRECT_STATUSES.has(status) ? header("location") : null;
}

/** The request that a redirect asks for, by the Fetch standard's "HTTP-redirect fetch". */
export function redirected(last: HttpRequest, status: number, location: string): HttpRequest {
  const url = resolveLocation(location, last.url);
  if (status !== 303 && isStreamed(last.body)) {
    const text = `redirects to ${redactUrl(url)} with status ${status}, but a body that is a stream cannot be sent again. Send it to that address, or pass it as bytes or a Blob.`;
    throw urlError("ERR_UNSUPPORTED", last.url, text, { status });
  }
  // A 303 turns any method but HEAD into GET. A 301 or 302 does that only to a POST.
  const becomesGet =
    status === 303
      ? !["GET", "HEAD"].includes(last.method)
      : status < 303 && last.method === "POST";
  // The headers that describe a body go wherever the body goes, also to another origin.
  const isKept = (name: string) =>
    BODY_HEADER.test(name) && last.method !== "GET"
      ? !becomesGet
      : url.origin === last.url.origin || CROSS_ORIGIN_HEADERS.has(name);
  const headers = Object.fromEntries(Object.entries(last.headers).filter(([name]) => isKept(name)));
  return { ...last, url, headers, ...(becomesGet && { method: "GET", body: undefined }) };
}

function resolveLocation(location: string, from: URL): URL {
  // Some servers put raw UTF-8 in `Location`, and a header arrives as one character for each byte.
  // Percent-encode those bytes, or `URL` would encode each of them as UTF-8 a second time.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => {
    return `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
  });
  const url = parseHttpUrl(escaped, from);
  if (url) return url;
  const text = "redirects to something other than an http: or https: URL, which is not followed.";
  throw urlError("ERR_UNSUPPORTED", from, text);
}
