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
 * A request's body, held to its limits. Only the time spent waiting on the client counts as idle,
 * so a slow disk is no timeout.
 */
export function uploadBody(
  request: ServerRequest,
  head: RequestHead,
  { maxBytes, idleTimeout }: BodyLimits,
  meter: Meter | undefined,
): Feed<Uint8Array> {
  const length = head.header("content-length") ?? "";
  const declared = /^\d+$/.test(length) ? Number(length) : undefined;
  const node = request as Partial<IncomingMessage>;
  const wasRead = node.readableDidRead === true;
  // Code that looked at the body may have put it back with `unshift`. Only a count can show that.
  const mayBeWhole = declared !== undefined && !node.readableEnded && !node.readableFlowing;
  if (wasRead && !mayBeWhole) throw readBefore();
  if (node.readableEncoding) throw madeText();
  const input = toBytes(toFeed(request, "request"));
  if (meter) meter.total = declared;
  let received = 0;
  let silence: HeadraceError | undefined;

  function giveUp(): void {
    silence = timedOut(idleTimeout);
    void input.abort(silence);
  }

  function checkSize(bytes: number): void {
    if (bytes <= maxBytes) return;
    throw overLimit(
      `The request is larger than the limit of ${maxBytes} bytes`,
      "maxBytes",
      maxBytes,
    );
  }

  async function pull(): Promise<Uint8Array[] | null> {
    checkSize(declared ?? 0);
    meter?.start();
    const timer = idleTimeout === Infinity ? undefined : setTimeout(giveUp, idleTimeout);
    let batch: Uint8Array[] | null;
    try {
      batch = await input.pull();
    } catch (cause) {
      throw silence ?? cutOff(received, cause);
    } finally {
      clearTimeout(timer);
    }
    if (node.readableEncoding) throw madeText();
    // A form without its first parts is still a form, whose parser would miss nothing.
    if (batch === null && received < (declared ?? 0))
      throw wasRead ? readBefore() : cutOff(received);
    for (const chunk of batch ?? []) {
      received += chunk.length;
      checkSize(received);
      meter?.add(chunk.length);
    }
    return batch;
  }

  return new Feed({ owned: input.owned, pull }, [input]);
}

function readBefore(): TypeError {
  return new TypeError(
    'Some or all of this request\'s body has been consumed, as by a body parser or a "data" ' +
      "listener. Call receive before that code runs, or keep it off this route.",
  );
}

function madeText(): TypeError {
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

/** Every server has an error of its own for a client that leaves. */
function cutOff(received: number, cause?: unknown): HeadraceError {
  return new HeadraceError(
    "ERR_INCOMPLETE",
    `The upload broke off after ${received} bytes, and nothing of it was kept.`,
    { actual: received, cause, status: 400 },
  );
}
