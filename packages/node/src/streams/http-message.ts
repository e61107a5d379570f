// Finds out what a Node HTTP response or request has already sent (status, headers, bytes), which
// no public API fully tells, and checks its body against that. Used by `send` and `NodeWriter`.
import type { ServerResponse } from "node:http";
import type { Writable } from "node:stream";
import { HeadraceError } from "@headrace/core";
import { isDeno } from "../system/runtime.ts";

/** A writable, with those members of an HTTP response that it may have. */
type Message = Writable &
  Partial<Pick<ServerResponse, MessageKey>> & { _header?: unknown; _headerSent?: boolean };
type MessageKey = "req" | "socket" | "statusCode" | "headersSent" | "chunkedEncoding" | "getHeader";

/**
 * The status line and headers of an HTTP/1 message once they are final, and otherwise "". On Node
 * 20 to 26 and Deno 2.9, the headers given to `writeHead` are found only in this private text. Bun
 * 1.5 keeps no such text, but its `getHeader` knows those headers.
 */
function headText({ _header }: Message): string {
  return typeof _header === "string" ? _header.trimStart() : "";
}

/** Whether this is an HTTP/2 stream (which has `rstCode`), or a response that wraps one. */
export function isHttp2(stream: Message): boolean {
  return "rstCode" in stream || stream.req?.httpVersionMajor === 2;
}

/** A header of an outgoing message, however it was set. `name` is in lower case. */
export function outgoingHeader(message: Message, name: string): string | undefined {
  const value = message.getHeader?.(name)?.toString();
  if (value !== undefined || !message.headersSent) return value;
  const line = headText(message)
    .split("\r\n")
    .find((one) => one.toLowerCase().startsWith(`${name}:`));
  return line?.slice(name.length + 1).trim();
}

/** The status that the client gets. `statusCode` can be changed after the head has gone out. */
export function outgoingStatus(response: Message): number {
  return Number(/^HTTP\/\S+ (\d+)/.exec(headText(response))?.[1] ?? response.statusCode);
}

export function isBodiless(response: Message, status = outgoingStatus(response)): boolean {
  return response.req?.method === "HEAD" || status === 204 || status === 304;
}

/** Whether this response has no length and no chunks, so that only a closed connection ends it. */
export function endsWithConnection(message: Message): boolean {
  if (!message.req || !message.headersSent) return false;
  return !message.chunkedEncoding && outgoingHeader(message, "content-length") === undefined;
}

/**
 * Whether `end()` has to wait for the callbacks of the writes before it. On Deno 2.9, an HTTPS
 * response that is ended while a write is under way never finishes. A response whose `write` has
 * been replaced by middleware is left out, since that `write` may never call back.
 */
export function mustFlushBeforeEnd(message: Message): boolean {
  if (!isDeno || !message.req || isHttp2(message) || Object.hasOwn(message, "write")) return false;
  return "encrypted" in message.req.socket;
}

/**
 * An upper bound on the bytes of body that have been written so far, and `Infinity` if none is
 * known. No runtime tells the exact number.
 */
function maxBytesWritten(message: Message): number {
  if (!message.headersSent || message._headerSent === false) return 0;
  const { socket } = message;
  return socket && !isHttp2(message) ? socket.bytesWritten - headText(message).length : Infinity;
}

/**
 * Checks a body against its `Content-Length`. With fewer bytes the peer would wait for ever. With
 * more, it would take the excess for the start of the next message.
 */
export class ContentLengthGuard {
  readonly #message: Message;
  readonly #expected: number;
  /** The most bytes that other code may have written to the body before we began to count. */
  readonly #maxBefore: number;
  #actual = 0;

  /**
   * Returns a guard, or `undefined` if the stream is no HTTP message, has no `Content-Length` or
   * must have no body. Pass `maxBefore` if you know how much of the body may have been written.
   */
  static of(message: Message, maxBefore = maxBytesWritten(message)) {
    const expected = Number(outgoingHeader(message, "content-length"));
    if (Number.isNaN(expected) || isBodiless(message)) return undefined;
    return new ContentLengthGuard(message, expected, maxBefore);
  }

  private constructor(message: Message, expected: number, maxBefore: number) {
    this.#message = message;
    this.#expected = expected;
    this.#maxBefore = maxBefore;
  }

  get isReached(): boolean {
    return this.#actual === this.#expected;
  }

  /** Counts bytes that are about to be written. */
  add(bytes: number): void {
    this.#actual += bytes;
    if (this.#actual > this.#expected) throw this.#mismatch("longer");
  }

  /** Call this before ending the message. Throws if the body is certainly too short. */
  end(): void {
    if (this.isReached) return;
    if (this.#actual + this.#maxBefore < this.#expected) throw this.#mismatch("shorter");
    // Other code may have written the missing bytes before we began to count. In case it has not,
    // the connection is closed after the response, or the client would wait for them for ever.
    const { req, socket } = this.#message;
    if (req?.httpVersionMajor === 1) this.#message.once("finish", () => socket?.end());
  }

  #mismatch(how: string): HeadraceError {
    return new HeadraceError(
      "ERR_INCOMPLETE",
      `The body is ${how} than its Content-Length of ${this.#expected} bytes. ` +
        "Correct that header, or leave it out.",
      { expected: this.#expected, actual: this.#actual },
    );
  }
}
