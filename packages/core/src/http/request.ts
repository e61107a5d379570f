import { HeadraceError } from "../errors.ts";
import { nextTurn } from "../flow/clock.ts";
import type { Feed } from "../flow/feed.ts";
import { relay } from "../flow/relay.ts";
import { onAbort } from "../flow/wait.ts";
import { isPromise } from "../kinds.ts";
import { type FetchSettings, parseHttpUrl } from "./fetch-options.ts";
import { isCertificateProblem, networkError, timeoutError } from "./network-error.ts";
import { Setback } from "./retry.ts";
import { redactUrl } from "./status-error.ts";
import type { Reply } from "./transport.ts";

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MOST_REDIRECTS = 20;
// Any other header may be a credential. fetch itself would pass on the likes of `X-Api-Key`.
const HARMLESS = new Set(["accept", "accept-language", "cache-control", "user-agent"]);

/**
 * Asks for the caller's URL and follows redirects. Every retry starts there again, since a signed
 * address that it led to may have expired. `own` headers go to every origin.
 */
export async function request(
  settings: FetchSettings,
  own: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply & { url: string }> {
  let { headers } = settings;
  let url = new URL(settings.url);
  for (let count = 0; count <= MOST_REDIRECTS; count++) {
    headers = { ...takeUserInfo(url), ...headers };
    const all = { ...headers, ...own, "accept-encoding": "identity" };
    const reply = await send(settings, url, all, signal);
    const location = REDIRECTS.has(reply.status) ? reply.header("location") : null;
    if (location === null) return { ...reply, url: reply.url ?? url.href };
    await reply.body.abort(undefined);
    const next = redirectTarget(location, url);
    if (next.origin !== url.origin) {
      headers = Object.fromEntries(Object.entries(headers).filter(([name]) => HARMLESS.has(name)));
    }
    url = next;
  }
  const shown = redactUrl(settings.url);
  const message = `${shown} redirects more than ${MOST_REDIRECTS} times. It may need a login or a cookie in headers.`;
  throw new HeadraceError("ERR_LIMIT", message, { url: shown, limit: MOST_REDIRECTS });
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

/** One exchange, which ends on abort or when the server keeps us waiting for too long. */
async function send(
  { transport, idleTimeout }: FetchSettings,
  url: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
): Promise<Reply> {
  signal.throwIfAborted();
  const controller = new AbortController();
  let body: Feed<Uint8Array> | undefined;
  function stop(reason: unknown): void {
    void body?.abort(reason);
    controller.abort(reason);
  }
  const stopListening = onAbort(signal, stop);
  const timed = <T>(waiting: Promise<T>) =>
    withTimer(waiting, idleTimeout, () => stop(new Setback(timeoutError(url, idleTimeout))));

  try {
    const reply = await timed(transport(url, headers, controller.signal));
    const input = reply.body;
    body = input;
    if (controller.signal.aborted) void input.abort(controller.signal.reason);
    const watched = relay(input, {
      // The timer runs only while a pull waits, so a slow consumer is no timeout.
      pull() {
        const pulled = input.pull();
        return isPromise(pulled) ? timed(pulled) : pulled;
      },
      // An abort also has to reach what is held further down, such as a chunk that is being paced.
      signal,
      interrupt: stop,
      release: stopListening,
    });
    return { ...reply, body: watched };
  } catch (failure) {
    stopListening();
    controller.signal.throwIfAborted();
    const error = networkError(url, failure);
    throw isCertificateProblem(error.cause) ? error : new Setback(error);
  }
}

function withTimer<T>(waiting: Promise<T>, limit: number, expire: () => void): Promise<T> {
  if (limit === Infinity) return waiting;
  let settled = false;
  // If the event loop was blocked, timers come first, and the data may be right behind.
  const timer = setTimeout(() => nextTurn().then(() => settled || expire()), limit);
  return waiting.finally(() => {
    settled = true;
    clearTimeout(timer);
  });
}
