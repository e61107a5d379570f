// Sends the body of a request through `node:http`, in the form that `fetch` would give it.
import { Buffer } from "node:buffer";
import type { ClientRequest } from "node:http";
import { concat } from "@headrace/core";
import { batchesOf, Feed, is, Notifier, toFeed } from "@headrace/core/internal";
import type { RequestBody } from "@headrace/core/internal/protocols";
import { crypto } from "../../../system/builtins.ts";

/** Small enough that a slow upload shows its progress well within `idleTimeout`. */
const MAX_WRITE = 64 * 1024;

type BodyPart = Uint8Array | Blob;

/** The bytes of a body, and the headers that `fetch` would add for it. */
export function encodeBody(
  body: RequestBody,
  headers: Record<string, string>,
): { feed: Feed<Uint8Array>; headers: Record<string, string> } {
  if (body instanceof Feed) {
    // For a method such as DELETE, Node would not turn on chunked encoding by itself.
    const framing = "content-length" in headers ? undefined : { "transfer-encoding": "chunked" };
    return { feed: body, headers: { ...framing } };
  }
  if (typeof body === "string") return encodeParts([Buffer.from(body)], {});
  if (is.bytes(body) || is.blob(body)) return encodeParts([body], {});
  const boundary = `----headrace-${crypto().randomUUID()}`;
  const type = headers["content-type"] ?? `multipart/form-data; boundary=${boundary}`;
  return encodeParts(formParts(body, boundary), { "content-type": type });
}

function encodeParts(parts: BodyPart[], headers: Record<string, string>) {
  const size = parts.reduce((sum, part) => sum + (is.bytes(part) ? part.length : part.size), 0);
  const feed = toFeed<Uint8Array>(concat(...parts));
  return { feed, headers: { ...headers, "content-length": String(size) } };
}

/** The "multipart/form-data encoding algorithm" of the HTML standard. Files are left unread. */
function formParts(form: FormData, boundary: string): BodyPart[] {
  const withCrLf = (text: string) => text.replace(/\r\n?|\n/g, "\r\n");
  // The standard escapes only these three characters in a name, as %22, %0D and %0A.
  const quoted = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: (BodyPart | string)[] = [];
  form.forEach((value, name) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrLf(name))}`;
    if (typeof value === "string") parts.push(`${head}\r\n\r\n${withCrLf(value)}\r\n`);
    else {
      const type = value.type || "application/octet-stream";
      parts.push(`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`);
      parts.push(value, "\r\n");
    }
  });
  parts.push(`--${boundary}--\r\n`);
  return parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part));
}

/**
 * Writes the body and ends the request. Resolves when the body has been sent or abandoned, and
 * never rejects: a failure destroys the request, which then emits the error.
 */
export async function sendBody(
  request: ClientRequest,
  feed: Feed<Uint8Array>,
  onSent: () => void,
): Promise<void> {
  // Wakes the loop below when a write is done, or when the request has closed and none will be.
  const progress = new Notifier();
  request.once("close", () => {
    void feed.abort(undefined);
    progress.notify();
  });
  try {
    for await (const batch of batchesOf(feed)) {
      for (const chunk of batch) {
        for (let at = 0; at < chunk.length && !request.destroyed; at += MAX_WRITE) {
          request.write(chunk.subarray(at, at + MAX_WRITE), progress.notify);
          await progress.wait(undefined);
          onSent();
        }
      }
    }
    if (request.destroyed) return;
    request.end(progress.notify);
    await progress.wait(undefined);
  } catch (error) {
    // Ending the request would pass a part of its body off as the whole.
    request.destroy(error as Error);
  }
}
