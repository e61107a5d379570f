import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { Writable } from "node:stream";
import { is } from "@headrace/core/internal";
import { net } from "../system/builtins.ts";
import { endsWithConnection, isHttp2 } from "./http-message.ts";

/**
 * Destroys a stream so that its peer sees a failure. A plain `destroy()` closes a TCP connection or
 * an HTTP/2 stream cleanly, and the peer would take the truncated data for complete.
 */
export function abortStream(stream: Writable, reason?: unknown): void {
  const error = is.error(reason) ? reason : undefined;
  if (isHttp2(stream)) {
    stream.destroy(asInternalError(reason));
  } else if (stream instanceof net().Socket) {
    if (!reset(stream)) stream.destroy(error);
  } else {
    // If this is an HTTP/1 response whose body ends where the connection does, only a reset can
    // show the client that the body is incomplete.
    const { socket } = stream as ServerResponse;
    if (socket && endsWithConnection(stream)) reset(socket);
    stream.destroy(error);
  }
}

/**
 * The error to destroy an HTTP/2 stream with, so that the peer gets INTERNAL_ERROR. Without an
 * error, every runtime resets the stream with NO_ERROR
 * (https://github.com/nodejs/node/issues/35302). An `AbortError` gives CANCEL, which Node's own
 * client does not report as an error.
 */
function asInternalError(reason: unknown): Error {
  if (is.error(reason) && reason.name !== "AbortError") return reason;
  return new Error("The stream was broken off before its end.", { cause: reason });
}

interface TlsInternals {
  encrypted?: boolean;
  _parent?: Socket | null;
  _handle?: { terminate?(): void } | null;
}

/** Sends a TCP reset, and returns whether that has destroyed the socket. */
function reset(socket: Socket & TlsInternals): boolean {
  if (socket.connecting || !socket.writable) return false;
  try {
    if (!socket.encrypted) return socket.resetAndDestroy().destroyed;
    // No runtime can reset a TLS socket (https://github.com/nodejs/node/issues/49484). Node 20 to
    // 26 and Deno 2.9 keep the TCP socket in `_parent`, and Bun 1.5 keeps its own kind in
    // `_handle`.
    if (socket._parent) socket._parent.resetAndDestroy();
    else socket._handle?.terminate?.();
  } catch {
    // A pipe or a Unix socket has no reset.
  }
  return false;
}
