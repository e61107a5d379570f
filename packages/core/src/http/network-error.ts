import { is } from "../checks/kinds.ts";
import { HeadraceError } from "../errors.ts";
import { redactUrl } from "../flow/sources/status-error.ts";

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

export function timeoutError(url: URL, limit: number): HeadraceError {
  const shown = redactUrl(url);
  const message = `${shown} sent nothing for ${limit} ms. Raise idleTimeout or retries to wait longer.`;
  return new HeadraceError("ERR_TIMEOUT", message, { url: shown, limit });
}

/** No retry gets past a bad certificate. Deno gives its TLS errors no code. */
export function isCertificateProblem(cause: unknown): boolean {
  const { code, message } = cause as { code?: unknown; message: string };
  return /CERT|^UNABLE_TO_VERIFY/.test(String(code)) || /invalid peer certificate/.test(message);
}

/**
 * The innermost error's code and words. The error itself is not passed on, because Deno and Bun put
 * the whole URL in it, query string and all.
 */
export function redactCause(failure: unknown, url: URL): Error {
  let inner = failure;
  for (let depth = 0; depth < 8 && is.error(inner) && inner.cause; depth++) {
    inner = inner.cause;
  }
  const { code, message = inner } = Object(inner) as { code?: unknown; message?: unknown };
  const words = String(message || code);
  const cause = new Error(url.search ? words.replaceAll(url.search, "") : words);
  return code === undefined ? cause : Object.assign(cause, { code });
}
