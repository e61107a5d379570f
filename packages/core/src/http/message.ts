// Requests and responses, in the one form that the client uses whether `fetch` or `node:http`
// carries them.
import { Feed } from "../flow/engine/feed.ts";
import type { HeaderLookup, RequestHeaders } from "./headers.ts";
import type { RequestBody } from "./request-body.ts";

export interface HttpRequest {
  url: URL;
  /** In upper case. */
  method: string;
  headers: RequestHeaders;
  body: RequestBody | undefined;
  /** The caller's options for `fetch`, such as `credentials`. Only `fetch` has a use for them. */
  init: RequestInit;
}

/** Closing its body frees its connection. */
export interface HttpResponse {
  status: number;
  header: HeaderLookup;
  body: Feed<Uint8Array>;
  /** Whether the content codings have been undone already, which a transport avoids if it can. */
  decoded?: boolean;
  /** Where the transport ended up, if it followed redirects by itself. */
  url?: string;
  /** Whether a browser has hidden headers such as `Content-Encoding`, as it does for another origin. */
  filtered?: boolean;
}

/**
 * Makes one request and does not follow redirects. It rejects promptly on abort. If it can see the
 * request's body going out, it calls `onSent` each time that makes progress.
 */
export type Transport = (
  request: HttpRequest,
  signal: AbortSignal,
  onSent: () => void,
) => Promise<HttpResponse>;

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export function isOk(status: number): boolean {
  return status >= 200 && status <= 299;
}

export function emptyBody(): Feed<Uint8Array> {
  return new Feed({ pull: () => null });
}
