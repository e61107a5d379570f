import { HeadraceError } from "../errors.ts";
import { Feed } from "../flow/engine/feed.ts";
import { redactUrl } from "../flow/sources/status-error.ts";
import { codingProblem, decodedBody } from "./decoded-body.ts";
import { exchange } from "./exchange.ts";
import { type FetchSettings, parseHttpUrl } from "./fetch-options.ts";
import { listOf } from "./headers.ts";
import { isStreamed } from "./request-body.ts";
import { isOk, type OutgoingRequest, type Reply } from "./transport.ts";

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MOST_REDIRECTS = 20;
// Any other header may be a credential. fetch itself would pass on the likes of `X-Api-Key`.
const HARMLESS = new Set(["accept", "accept-language", "cache-control", "user-agent"]);
const ABOUT_BODY = /^content-(encoding|language|length|location|type)$/;

/** The response that the redirects have led to, with its body decoded. */
export interface FinalReply extends Reply {
  url: string;
  /** The names in the `Vary` of this response and of the redirects before it. */
  vary: string[];
}

/** The request that every attempt starts with. */
export interface StartingPoint {
  request: OutgoingRequest;
}

/**
 * Sends the starting request and follows redirects. Every retry starts there again, since a signed
 * address that it led to may have expired. The exception is a redirect that turns a POST into a GET:
 * the server has accepted the POST, so the GET becomes the start. `own` headers go to every origin.
 */
export async function request(
  settings: FetchSettings,
  start: StartingPoint,
  own: Record<string, string>,
  signal: AbortSignal,
): Promise<FinalReply> {
  let next = start.request;
  const vary: string[] = [];
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    const target = new URL(next.url);
    next = { ...next, url: target, headers: { ...takeUserInfo(target), ...next.headers } };
    const all = { ...next.headers, ...own, "accept-encoding": "identity" };
    const reply = await exchange(settings, { ...next, headers: all }, signal);
    vary.push(...listOf(reply.header("vary")).filter(Boolean));
    const location = REDIRECTS.has(reply.status) ? reply.header("location") : null;
    if (location === null) {
      const url = reply.url ?? next.url.href;
      return { ...reply, url, vary, body: await contentOf(reply, url, settings) };
    }
    await reply.body.abort(undefined);
    next = redirected(next, reply.status, redirectTarget(location, next.url));
    if (next.method !== start.request.method) start.request = next;
  }
  const shown = redactUrl(settings.url);
  const message = `${shown} redirects more than ${MOST_REDIRECTS} times. It may need a login or a cookie in headers.`;
  throw new HeadraceError("ERR_LIMIT", message, { url: shown, limit: MOST_REDIRECTS });
}

async function contentOf(
  reply: Reply,
  url: string,
  { method, client }: FetchSettings,
): Promise<Feed<Uint8Array>> {
  if (method === "HEAD") return reply.body;
  const problem = codingProblem(reply, client.decoders);
  if (problem === undefined) return decodedBody(reply, client.decoders);
  await reply.body.abort(undefined);
  // An error's status matters more than its text.
  if (!isOk(reply.status)) return new Feed({ pull: () => null });
  const shown = redactUrl(url);
  const message = `${shown} sent its content in ${problem}`;
  throw new HeadraceError("ERR_UNSUPPORTED", message, { url: shown });
}

/** The request that a redirect asks for, by the Fetch standard's "HTTP-redirect fetch". */
function redirected(last: OutgoingRequest, status: number, url: URL): OutgoingRequest {
  if (status !== 303 && isStreamed(last.body)) {
    const shown = redactUrl(last.url);
    const message = `${shown} redirects to ${redactUrl(url)} with status ${status}, but a body that is a stream cannot be sent again. Send it to that address, or pass it as bytes or a Blob.`;
    throw new HeadraceError("ERR_UNSUPPORTED", message, { url: shown, status });
  }
  const becomesGet =
    status === 303
      ? !["GET", "HEAD"].includes(last.method)
      : status < 303 && last.method === "POST";
  const body = becomesGet ? undefined : last.body;
  const isKept = (name: string) =>
    ABOUT_BODY.test(name) && last.method !== "GET"
      ? !becomesGet
      : url.origin === last.url.origin || HARMLESS.has(name);
  const headers = Object.fromEntries(Object.entries(last.headers).filter(([name]) => isKept(name)));
  return { ...last, url, method: becomesGet ? "GET" : last.method, headers, body };
}

/** Moves a name and password out of `url` and into a header, as fetch refuses them in a URL. */
function takeUserInfo(url: URL): Record<string, string> {
  if (url.username === "" && url.password === "") return {};
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  url.username = "";
  url.password = "";
  return { authorization: `Basic ${btoa(bytes)}` };
}

function redirectTarget(location: string, from: URL): URL {
  // Servers send raw UTF-8 here, and a header arrives as one character a byte.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => {
    return `%${byte.charCodeAt(0).toString(16).toUpperCase()}`;
  });
  const url = parseHttpUrl(escaped, from);
  if (url) return url;
  const shown = redactUrl(from);
  const message = `${shown} redirects to something other than an http: or https: URL, which is not followed.`;
  throw new HeadraceError("ERR_UNSUPPORTED", message, { url: shown });
}
