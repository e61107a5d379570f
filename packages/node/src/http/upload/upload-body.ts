import type { IncomingMessage } from "node:http";
import { HeadraceError } from "@headrace/core";
import { Feed, type Meter, toBytes, toFeed } from "@headrace/core/internal";
import type { RequestHead, ServerRequest } from "../server-request.ts";
import { overLimit } from "./multipart/errors.ts";

export interface BodyLimits {
  maxBytes: number;
  idleTimeout: number;
}

/**
 * The body of a request for `receive`, with `maxBytes` and `idleTimeout` enforced. Only the time
 * spent waiting on the client counts as idle, so a slow disk causes no timeout.
 */
export function uploadBody(
  request: ServerRequest,
  head: RequestHead,
  { maxBytes, idleTimeout }: BodyLimits,
  meter: Meter | undefined,
): Feed<Uint8Array> {
  const length = head.header("content-length") ?? "";
  const declared = /^\d+$/.test(length) ? Number(length) : undefined;
  // A web `Request` has none of these stream properties, so it passes the checks on them.
  const node = request as Partial<IncomingMessage>;
  const wasRead = node.readableDidRead === true;
  // Middleware that read from the body may have put the bytes back with `unshift`. Whether it put
  // back all of them shows only at the end, by comparing our count with `Content-Length`.
  const mayBeWhole = declared !== undefined && !node.readableEnded && !node.readableFlowing;
  if (wasRead && !mayBeWhole) throw alreadyConsumed();
  if (node.readableEncoding) throw encodingWasSet();
  const input = toBytes(toFeed(request, "request"));
  if (meter) meter.total = declared;
  let received = 0;
  let timeoutError: HeadraceError | undefined;

  function onIdleTimeout(): void {
    timeoutError = timedOut(idleTimeout);
    void input.abort(timeoutError);
  }

  function checkSize(bytes: number): void {
    if (bytes <= maxBytes) return;
    const problem = `The request is larger than the limit of ${maxBytes} bytes`;
    throw overLimit(problem, "maxBytes", maxBytes);
  }

  async function pull(): Promise<Uint8Array[] | null> {
    // Refuse a body that is declared too large before reading any of it.
    checkSize(declared ?? 0);
    meter?.start();
    const timer = idleTimeout === Infinity ? undefined : setTimeout(onIdleTimeout, idleTimeout);
    let batch: Uint8Array[] | null;
    try {
      batch = await input.pull();
    } catch (cause) {
      throw timeoutError ?? cutOff(received, cause);
    } finally {
      clearTimeout(timer);
    }
    if (node.readableEncoding) throw encodingWasSet();
    // A body whose first parts were consumed elsewhere still parses as a form, so only its length
    // shows that something is missing.
    if (batch === null && received < (declared ?? 0))
      throw wasRead ? alreadyConsumed() : cutOff(received);
    for (const chunk of batch ?? []) {
      received += chunk.length;
      checkSize(received);
      meter?.add(chunk.length);
    }
    return batch;
  }

  return new Feed({ owned: input.owned, pull }, [input]);
}

function alreadyConsumed(): TypeError {
  return new TypeError(
    'Some or all of this request\'s body has been consumed, as by a body parser or a "data" ' +
      "listener. Call receive before that code runs, or keep it off this route.",
  );
}

function encodingWasSet(): TypeError {
  return new TypeError(
    "setEncoding() was called on this request, which would garble its files. " +
      "Keep the code that calls it off this route.",
  );
}

function timedOut(idleTimeout: number): HeadraceError {
  return new HeadraceError(
    "ERR_TIMEOUT",
    `The client sent nothing for ${idleTimeout} ms. Raise idleTimeout to wait longer.`,
    { limit: idleTimeout, status: 408 },
  );
}

/**
 * Each kind of server reports a client that leaves in its own way, so they all become this error.
 */
function cutOff(received: number, cause?: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_INCOMPLETE",
    `The upload broke off after ${received} bytes, and nothing of it was kept.`,
    { actual: received, cause, status: 400 },
  );
}
