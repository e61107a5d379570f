import { HeadraceError } from "../../errors.ts";

/** The error for a response that is not ok. */
export function statusError(status: number, url: string, body?: string): HeadraceError {
  const shown = url === "" ? undefined : redactUrl(url);
  const message = `${shown ?? "The server"} answered with status ${status}, so there is no content to read.`;
  return new HeadraceError("ERR_HTTP_STATUS", message, { status, url: shown, body });
}

/** A URL that is safe to show or store. Query strings carry signatures and tokens, so they go too. */
export function redactUrl(url: string | URL): string {
  const { protocol, host, pathname } = new URL(url);
  return host === "" ? protocol : `${protocol}//${host}${pathname}`;
}
