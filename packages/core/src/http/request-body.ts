// Checks the `method` and `body` options, and turns a body into one of two kinds: replayable, or a
// stream that can be sent only once.
import { badType, check } from "../checks/check.ts";
import { is, kindOf } from "../checks/kinds.ts";
import { asBytes } from "../encoding/chunk.ts";
import { Feed } from "../flow/engine/feed.ts";
import { toBytes } from "../flow/operators/to-bytes.ts";
import { type Data, toFeed } from "../flow/sources/to-feed.ts";
import type { RequestHeaders } from "./headers.ts";

/** What a caller can send. */
export type BodyInput = Data | URLSearchParams | FormData;

/** A body that is all there, and so can be sent any number of times. */
export type ReplayableBody = string | Uint8Array<ArrayBuffer> | Blob | FormData;
export type RequestBody = ReplayableBody | Feed<Uint8Array>;

export function isStreamed(body: RequestBody | undefined): body is Feed<Uint8Array> {
  return body instanceof Feed;
}

// The characters that HTTP allows in the name of a method.
const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
// The methods that `fetch` refuses.
const FORBIDDEN = ["CONNECT", "TRACE", "TRACK"];

/** Returns the method in upper case, as `node:http` would send it anyway. */
export function checkMethod(value: unknown): string {
  const text = check.string("method", value);
  if (TOKEN.test(text) && !FORBIDDEN.includes(text.toUpperCase())) return text.toUpperCase();
  throw badType("method", 'an HTTP method such as "POST"', value);
}

type Context = { method: string; headers: RequestHeaders; init: RequestInit; retries: number };

/**
 * Returns the body to send, and the request's headers with `Content-Type` and `Content-Length`
 * adjusted to it. A stream is locked from here on.
 */
export function checkBody(
  value: unknown,
  { method, headers, init, retries }: Context,
): { body: RequestBody | undefined; headers: RequestHeaders } {
  const { "content-length": length, ...withoutLength } = headers;
  if (value === undefined || value === null) return { body: undefined, headers: withoutLength };
  if (method === "GET" || method === "HEAD") {
    throw new TypeError(`body cannot go with ${method}. Pass a method such as "POST".`);
  }
  const replayable = replayableBody(value);
  if (replayable) {
    // The caller's `Content-Length` is dropped, since the transport measures such a body itself.
    const type: RequestHeaders = replayable.type ? { "content-type": replayable.type } : {};
    return { body: replayable.body, headers: { ...type, ...withoutLength } };
  }
  if (length !== undefined && !/^\d{1,15}$/.test(length)) {
    throw new TypeError("headers must give Content-Length as a whole number.");
  }
  if (init.keepalive) throw new TypeError("keepalive must be false if body is a stream.");
  if (retries > 0) {
    throw new TypeError(
      "retries must be 0 if body is a stream, which can be sent only once. Pass the body as bytes or a Blob to retry.",
    );
  }
  return { body: toBytes(toFeed(value, "body")), headers };
}

/**
 * The body with the `Content-Type` that `fetch` would give it, or `undefined` for a stream. Bytes
 * and forms are copied, since the caller may change them before they are sent.
 */
function replayableBody(value: unknown): { body: ReplayableBody; type?: string } | undefined {
  if (typeof value === "string") return { body: value, type: "text/plain;charset=UTF-8" };
  if (is.blob(value)) return { body: value, type: value.type };
  const bytes = typeof value === "object" && asBytes(value);
  if (bytes) return { body: new Uint8Array(bytes) };
  if (kindOf(value) === "URLSearchParams") {
    return { body: String(value), type: "application/x-www-form-urlencoded;charset=UTF-8" };
  }
  if (kindOf(value) !== "FormData") return undefined;
  const form = new FormData();
  (value as FormData).forEach((field, name) => void form.append(name, field));
  return { body: form };
}
