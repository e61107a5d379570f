import { Feed } from "../flow/feed.ts";
import { streamFeed } from "../flow/sources/web-stream.ts";
import { ignore, unlessAborted } from "../flow/wait.ts";

/** A response, whatever made it. Closing its body frees its connection. */
export interface Reply {
  status: number;
  header(name: string): string | null;
  /** Decoded, if the server applied a content coding. */
  body: Feed<Uint8Array>;
  /** Where the transport ended up, if it followed redirects by itself. */
  url?: string;
  /** A browser hides some headers of another origin, `Content-Encoding` among them. */
  filtered?: boolean;
}

/** Makes one GET request and does not follow redirects. It rejects promptly on abort. */
export type Transport = (
  url: URL,
  headers: Record<string, string>,
  signal: AbortSignal,
) => Promise<Reply>;

export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

/** `read` may take a body in a way of its own. */
export function fetchTransport(
  ownFetch: Fetch | undefined,
  read?: (body: ReadableStream<Uint8Array>) => Feed<Uint8Array> | undefined,
): Transport {
  return async (url, headers, signal) => {
    async function send(redirect: RequestRedirect): Promise<Response> {
      const sent = Promise.resolve((ownFetch ?? fetch)(url.href, { headers, redirect, signal }));
      try {
        return await unlessAborted(sent, signal);
      } catch (error) {
        // A caller's fetch may ignore the signal and answer after all.
        sent.then((late) => late.body?.cancel()).catch(ignore);
        throw error;
      }
    }

    let response = await send("manual");
    // A browser does not tell where a redirect leads, so it has to follow by its own rules.
    if (response.type === "opaqueredirect") response = await send("follow");
    const header = (name: string) => response.headers.get(name);
    const body = response.ok ? decoded(response.body, contentCodings(header)) : response.body;
    return {
      status: response.status,
      header,
      body: body ? (read?.(body) ?? streamFeed(body)) : new Feed({ pull: () => null }),
      url: response.redirected ? response.url : undefined,
      filtered: response.type === "cors",
    };
  };
}

const CODINGS = { gzip: "gzip", "x-gzip": "gzip", deflate: "deflate", br: "brotli" } as const;
type Coding = (typeof CODINGS)[keyof typeof CODINGS];

/** The codings to undo, in that order. Stores put words like `utf-8` here, which change no byte. */
export function contentCodings(header: Reply["header"]): Coding[] {
  // A decoder would take an empty body for one that was cut short.
  if (header("content-length") === "0") return [];
  const names = (header("content-encoding") ?? "").toLowerCase().split(/\s*,\s*/);
  const known = names.filter((name): name is keyof typeof CODINGS => Object.hasOwn(CODINGS, name));
  return known.map((name) => CODINGS[name]).reverse();
}

/** Whether the bytes on the wire are not those of the content. */
export function isEncoded(header: Reply["header"]): boolean {
  return contentCodings(header).length > 0 || isZstd(header);
}

/**
 * Only some runtimes decode Zstandard, and nothing shows whether they have. A browser does, since
 * it asks for the codings that it knows whatever we say.
 */
export function isUndecodable(header: Reply["header"]): boolean {
  return isZstd(header) && ("Deno" in globalThis || !("location" in globalThis));
}

function isZstd(header: Reply["header"]): boolean {
  return /\bzstd\b/i.test(header("content-encoding") ?? "");
}

// Every other fetch decodes. Deno's does not once `identity` was asked for.
function decoded(body: Response["body"], codings: Coding[]): Response["body"] {
  if (!body || !("Deno" in globalThis)) return body;
  return codings.reduce(
    (stream, coding) => stream.pipeThrough(new DecompressionStream(coding as CompressionFormat)),
    body,
  );
}
