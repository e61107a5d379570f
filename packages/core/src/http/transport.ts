import type { Feed } from "../flow/engine/feed.ts";
import type { Decoders } from "./decoded-body.ts";
import type { HeaderLookup } from "./headers.ts";
import type { RequestBody } from "./request-body.ts";

export interface OutgoingRequest {
  url: URL;
  method: string;
  headers: Record<string, string>;
  body: RequestBody | undefined;
  /** The caller's options for `fetch`, such as `credentials`. Only `fetch` has a use for them. */
  init: RequestInit;
}

/** A response, whatever made it. Closing its body frees its connection. */
export interface Reply {
  status: number;
  header: HeaderLookup;
  body: Feed<Uint8Array>;
  /** Whether the content codings have been undone already, which a transport avoids if it can. */
  decoded?: boolean;
  /** Where the transport ended up, if it followed redirects by itself. */
  url?: string;
  /** A browser hides some headers of another origin, `Content-Encoding` among them. */
  filtered?: boolean;
}

/**
 * Makes one request and does not follow redirects. It rejects promptly on abort. If it can see a
 * body going out, it calls `onSent` as that makes progress.
 */
export type Transport = (
  request: OutgoingRequest,
  signal: AbortSignal,
  onSent: () => void,
) => Promise<Reply>;

/** The parts of a transfer that depend on the runtime. */
export interface Client {
  transport: Transport;
  decoders: Decoders;
}

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

export function isOk(status: number): boolean {
  return status >= 200 && status <= 299;
}
