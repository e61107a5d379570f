import { Buffer } from "node:buffer";
import type { ClientRequest } from "node:http";
import { batchesOf, type Feed, generate, is, toFeed } from "@headrace/core/internal";
import { isStreamed, type RequestBody } from "@headrace/core/internal/protocols";
import { crypto } from "../../system/builtins.ts";

/** Small enough that a slow upload shows its progress well within `idleTimeout`. */
const PIECE = 64 * 1024;

type Part = Uint8Array | Blob;

/** The bytes of a body, and the headers that `fetch` would add for it. */
export function encodeBody(
  body: RequestBody,
  headers: Record<string, string>,
): { feed: Feed<Uint8Array>; headers: Record<string, string> } {
  if (isStreamed(body)) {
    // Node would not do so by itself for a method such as DELETE.
    const framing = "content-length" in headers ? undefined : { "transfer-encoding": "chunked" };
    return { feed: body, headers: { ...framing } };
  }
  if (typeof body === "string") return ofParts([Buffer.from(body)], {});
  if (is.bytes(body) || is.blob(body)) return ofParts([body], {});
  const boundary = `----headrace-${crypto().randomUUID()}`;
  const type = headers["content-type"] ?? `multipart/form-data; boundary=${boundary}`;
  return ofParts(formParts(body, boundary), { "content-type": type });
}

function ofParts(parts: Part[], headers: Record<string, string>) {
  const size = parts.reduce((sum, part) => sum + (is.bytes(part) ? part.length : part.size), 0);
  const feed = generate(async function* () {
    for (const part of parts) {
      const source = toFeed<Uint8Array>(part);
      try {
        yield* batchesOf(source);
      } finally {
        await source.abort(undefined);
      }
    }
  });
  return { feed, headers: { ...headers, "content-length": String(size) } };
}

/** The "multipart/form-data encoding algorithm" of the HTML standard. Files are left unread. */
function formParts(form: FormData, boundary: string): Part[] {
  const withCrLf = (text: string) => text.replace(/\r\n?|\n/g, "\r\n");
  const quoted = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: (Part | string)[] = [];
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

/** Resolves when the body is out or has been given up. A failure breaks the connection. */
export async function sendBody(
  request: ClientRequest,
  feed: Feed<Uint8Array>,
  onSent: () => void,
): Promise<void> {
  let wake: (() => void) | undefined;
  request.once("close", () => {
    void feed.abort(undefined);
    wake?.();
  });
  const written = (write: (done: () => void) => void) =>
    new Promise<void>((resolve) => {
      wake = resolve;
      write(() => resolve());
    });
  try {
    for await (const batch of batchesOf(feed)) {
      for (const chunk of batch) {
        for (let at = 0; at < chunk.length && !request.destroyed; at += PIECE) {
          await written((done) => request.write(chunk.subarray(at, at + PIECE), done));
          onSent();
        }
      }
    }
    if (!request.destroyed) await written((done) => request.end(done));
  } catch (error) {
    // Ending the request would pass a part of its body off as the whole.
    request.destroy(error as Error);
  }
}
