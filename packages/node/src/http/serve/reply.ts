import { Buffer } from "node:buffer";
import type { ServerResponse } from "node:http";
import { type Data, HeadraceError } from "@headrace/core";
import { asBytes, type Feed, is, toBytes, toFeed } from "@headrace/core/internal";
import { codingsLeftByFetch } from "@headrace/core/internal/protocols";
import { isHttp2, outgoingHeader, outgoingStatus } from "../../streams/http-message.ts";

/** A `Response` or bare data, taken apart for a Node response. */
export interface Reply {
  feed: Feed<Uint8Array>;
  /** Bare data has none, and goes with the status that the caller has set. */
  status?: number;
  setHead(target: ServerResponse): void;
  /** Throws if a head that has gone out already would give the body another meaning. */
  checkHead?(target: ServerResponse): void;
}

export function replyOf(body: Data): Reply {
  const isResponse = typeof body === "object" && body !== null && "ok" in body && "status" in body;
  return isResponse ? responseReply(body) : dataReply(body);
}

function responseReply(response: Response): Reply {
  if (response.bodyUsed) throw new TypeError("This body has been consumed. A body is read once.");
  const { status, statusText, headers } = response;
  const stale = staleHeaders(response);
  return {
    // The body alone, since an error page is as good to send as any other.
    feed: toBytes(toFeed(response.body ?? [], "body")),
    status,
    setHead(target) {
      target.statusCode = status;
      // HTTP/2 has no status text, and Node warns of one.
      if (statusText && !isHttp2(target)) target.statusMessage = statusText;
      for (const [name, value] of headers) {
        if (name === "set-cookie" || name === "vary") target.appendHeader(name, value);
        else if (!stale.includes(name)) target.setHeader(name, value);
      }
    },
    checkHead(target) {
      const sent = outgoingStatus(target);
      // A 200 is only content, which the caller may send under any status, as a page for its 404.
      if (status !== 200 && status !== sent) {
        const message = `The Response has status ${status}, but ${sent} has been sent. ${SEND_LATER}`;
        throw new HeadraceError("ERR_HTTP_STATUS", message, { status });
      }
      const coding = stale.includes("content-encoding") ? null : headers.get("content-encoding");
      if (coding && coding !== (outgoingHeader(target, "content-encoding") ?? "identity")) {
        throw new TypeError(
          `The Response has Content-Encoding ${coding}, which the headers sent do not name. ${SEND_LATER}`,
        );
      }
    },
  };
}

const SEND_LATER = "Call send without writeHead() or flushHeaders() before it.";

/** The headers of a fetched response that describe its own connection, and not what we send. */
function staleHeaders({ url, headers }: Response): string[] {
  if (!url) return [];
  const named = headers.get("connection")?.toLowerCase().split(",") ?? [];
  const stale = ["connection", "keep-alive", "te", "trailer", "transfer-encoding", "upgrade"];
  // fetch leaves these two as they were, also where it has decoded the body.
  const isEncoded = !/^(?:identity)?$/i.test(headers.get("content-encoding") ?? "");
  if (isEncoded && codingsLeftByFetch(headers).length === 0) {
    stale.push("content-encoding", "content-length");
  }
  return [...stale, ...named.map((name) => name.trim())];
}

function dataReply(data: Data): Reply {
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
