import { HeadraceError } from "../../errors.ts";

/** The error for an HTTP response that is not ok. `url` is empty for one from `new Response()`. */
export function statusError(status: number, url: string, body?: string): HeadraceError {
  const shown = url === "" ? undefined : redactUrl(url);
  const message = `${shown ?? "The server"} answered with status ${status}, so there is no content to read.`;
  return new HeadraceError("ERR_HTTP_STATUS", message, { status, url: shown, body });
}

/**
 * A URL that is safe to show or store. It has no credentials, and no query string either, since
 * those carry signatures and tokens. Of a URL without a host, such as a `data:` URL, only the
 * scheme is kept.
 */
export function redactUrl(url: string | URL): string {
  const { protocol, host, pathname } = new URL(url);
  return host === "" ? protocol : `${protocol}//${host}${pathname}`;
}
