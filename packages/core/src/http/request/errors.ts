// The errors of the HTTP client. A URL can hold a password or a signature, so no error shows a URL
// in full.
import { is } from "../../checks/kinds.ts";
import { type ErrorCode, HeadraceError } from "../../errors.ts";
import { redactUrl } from "../../flow/sources/status-error.ts";

/** An error whose message is the URL followed by `text`, such as "redirects too often." */
export function urlError(
  code: ErrorCode,
  url: string | URL,
  text: string,
  details = {},
): HeadraceError {
  const shown = redactUrl(url);
  return new HeadraceError(code, `${shown} ${text}`, { url: shown, ...details });
}

/** The error for a request that got no answer. */
export function networkError(url: URL, failure: unknown): HeadraceError {
  const shown = redactUrl(url);
  const cause = redactCause(failure, url);
  const advice = isCertificateProblem(cause)
    ? "If you trust this server, add its certificate to those that the runtime trusts."
    : "Check the address and the network, or raise retries.";
  const message = `The request to ${shown} failed (${cause.message}). ${advice}`;
  return new HeadraceError("ERR_NETWORK", message, { url: shown, cause });
}

/**
 * Whether a request failed on the server's TLS certificate, which no retry would cure. The message
 * is tested too, because Deno 2.9 gives its TLS errors no code.
 */
export function isCertificateProblem(cause: unknown): boolean {
  const { code, message } = cause as { code?: unknown; message: string };
  return /CERT|^UNABLE_TO_VERIFY/.test(String(code)) || /invalid peer certificate/.test(message);
}

/**
 * A new error with the code and message of the innermost cause of `failure`. The original is not
 * passed on, because Deno 2.9 and Bun 1.5 put the whole URL in it, query string and all.
 */
export function redactCause(failure: unknown, url: URL): Error {
  let inner = failure;
  // The depth is limited because a chain of causes may be circular.
  for (let depth = 0; depth < 8 && is.error(inner) && inner.cause; depth++) {
    inner = inner.cause;
  }
  const { code, message = inner } = Object(inner) as { code?: unknown; message?: unknown };
  const words = String(message || code);
  const cause = new Error(url.search ? words.replaceAll(url.search, "") : words);
  return code === undefined ? cause : Object.assign(cause, { code });
}
