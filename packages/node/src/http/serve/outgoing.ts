import { Buffer } from "node:buffer";
import type { ServerResponse } from "node:http";
import { type Data, HeadraceError } from "@headrace/core";
import { asBytes, type Feed, is, toBytes, toFeed } from "@headrace/core/internal";
import { codingsLeftByFetch } from "@headrace/core/internal/protocols";
import { isHttp2, outgoingHeader, outgoingStatus } from "../../streams/http-message.ts";

/** What `send` was given, a `Response` or bare data, as a body and a way to set the headers. */
export interface Outgoing {
  feed: Feed<Uint8Array>;
  /** The status of a `Response`. Bare data has none, and is sent with the status already set. */
  status?: number;
  /** Whether the body is one of {@link fileBodies}. */
  isFileBody?: boolean;
  /** Sets the status and headers of `target`. Called only if its headers have not been sent yet. */
  setHead(target: ServerResponse): void;
  /**
   * Called in place of `setHead` if the headers have been sent. Throws if the sent status or
   * `Content-Encoding` would make the client misread the body.
   */
  checkHead?(target: ServerResponse): void;
}

/**
 * The bodies that `fileResponse` has made, which are the only ones that `send` borrows from. Their
 * buffers suit the client's speed, where a borrowed `read` would hold 2 MiB for every slow client.
 */
export const fileBodies: WeakSet<object> = new WeakSet();

export function toOutgoing(body: Data): Outgoing {
  const isResponse = typeof body === "object" && body !== null && "ok" in body && "status" in body;
  return isResponse ? fromResponse(body) : fromData(body);
}

function fromResponse(response: Response): Outgoing {
  if (response.bodyUsed) throw new TypeError("This body has been consumed. A body is read once.");
  const { status, statusText, headers } = response;
  const dropped = headersToDrop(response);
  return {
    // `toFeed(response)` would refuse an error status, but an error page is fine to send.
    feed: toBytes(toFeed(response.body ?? [], "body")),
    status,
    isFileBody: response.body !== null && fileBodies.has(response.body),
    setHead(target) {
      target.statusCode = status;
      // HTTP/2 has no status text, and Node warns of one.
      if (statusText && !isHttp2(target)) target.statusMessage = statusText;
      for (const [name, value] of headers) {
        // These two add to any values that middleware has set. Other headers replace them.
        if (name === "set-cookie" || name === "vary") target.appendHeader(name, value);
        else if (!dropped.includes(name)) target.setHeader(name, value);
      }
    },
    checkHead(target) {
      const sent = outgoingStatus(target);
      // The body of a 200 may go out under any status, such as a file that is the caller's 404
      // page.
      if (status !== 200 && status !== sent) {
        const message = `The Response has status ${status}, but ${sent} has been sent. ${ADVICE}`;
        throw new HeadraceError("ERR_HTTP_STATUS", message, { status });
      }
      const coding = dropped.includes("content-encoding") ? null : headers.get("content-encoding");
      if (coding && coding !== (outgoingHeader(target, "content-encoding") ?? "identity")) {
        throw new TypeError(
          `The Response has Content-Encoding ${coding}, which the headers sent do not name. ${ADVICE}`,
        );
      }
    },
  };
}

const ADVICE = "Call send without writeHead() or flushHeaders() before it.";

/**
 * The headers of a response from `fetch` that must not be forwarded: the hop-by-hop ones, and those
 * that describe an encoding which has been undone. A `Response` made by hand has no `url`.
 */
function headersToDrop({ url, headers }: Response): string[] {
  if (!url) return [];
  // `Connection` may list further headers that apply to one hop only.
  const named = headers.get("connection")?.toLowerCase().split(",") ?? [];
  const dropped = ["connection", "keep-alive", "te", "trailer", "transfer-encoding", "upgrade"];
  // `fetch` keeps `Content-Encoding` and `Content-Length` even when it has decoded the body.
  const isEncoded = !/^(?:identity)?$/i.test(headers.get("content-encoding") ?? "");
  if (isEncoded && codingsLeftByFetch(headers).length === 0) {
    dropped.push("content-encoding", "content-length");
  }
  return [...dropped, ...named.map((name) => name.trim())];
}

function fromData(data: Data): Outgoing {
  const feed = toBytes(toFeed(data, "body"));
  const blob = is.blob(data) ? data : undefined;
  const isText = typeof data === "string";
  const length = isText ? Buffer.byteLength(data) : (blob?.size ?? asBytes(data)?.length);
  // With no type at all a browser guesses one, and may run text as a page.
  const type = blob?.type || (isText ? "text/plain; charset=utf-8" : "application/octet-stream");
  return {
    feed,
    setHead(target) {
      if (target.statusCode === 204 || target.statusCode === 304) return;
      if (!target.hasHeader("content-type")) target.setHeader("content-type", type);
      if (length !== undefined) target.setHeader("content-length", length);
    },
  };
}
