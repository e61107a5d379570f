import type { ServerResponse } from "node:http";
import type { AbortOptions, Data } from "@headrace/core";
import {
  badType,
  check,
  consume,
  type Feed,
  is,
  Notifier,
  onAbort,
  unlessAborted,
} from "@headrace/core/internal";
import { breakOff } from "../../streams/break-off.ts";
import { BodyLength, isBodiless, mustFlushBeforeEnd } from "../../streams/http-message.ts";
import { type Reply, replyOf } from "./reply.ts";

/**
 * Sends a `Response` or any data through a `node:http` or Express response, at the client's pace.
 *
 * A client that leaves is no error: the source is closed and the call resolves. If the source fails
 * before its first byte, the call rejects with nothing sent, and the answer is still yours to give.
 * If it fails later, the connection or the HTTP/2 stream is broken, so that a part never passes for the whole.
 *
 * @example
 * ```ts
 * import { createServer } from "node:http";
 * import { read, send } from "@headrace/node";
 *
 * createServer((_request, response) => {
 *   send(response, read("report.csv")).catch(() => response.destroy());
 * }).listen(3000);
 * ```
 */
export async function send(
  response: ServerResponse,
  body: Data | PromiseLike<Data>,
  options: AbortOptions = {},
): Promise<void> {
  const signal = check.signal(options);
  check.supported("send", options, ["signal"]);
  if (typeof response?.setHeader !== "function") {
    throw badType("response", "a ServerResponse", response);
  }
  if (response.writableEnded) throw new TypeError("This response has been sent already.");
  const controller = new AbortController();
  const left = new DOMException("The client has left.", "AbortError");
  const stopListening = onAbort(signal, (reason) => controller.abort(reason));
  let ended = false;
  const stopWatching = onClose(response, () => {
    // A response also counts as finished when HTTP/2 cancels it, or when other code ends it.
    if (!(ended && response.writableFinished)) controller.abort(left);
  });
  const ending: Ending = {
    end() {
      ended = true;
      response.end();
    },
    breakOff() {
      // A reset can close the response at once, which must not pass for the client leaving.
      stopWatching();
      breakOff(response);
    },
  };
  try {
    const reply = is.thenable(body) ? await arrival(body, controller.signal) : replyOf(body);
    await consume(reply.feed, controller.signal, (stop) => transmit(response, reply, ending, stop));
  } catch (error) {
    if (error === left) return;
    if (response.headersSent) ending.breakOff();
    throw error;
  } finally {
    stopListening();
    stopWatching();
  }
}

/** The two ways in which `send` itself closes a response. */
interface Ending {
  end(): void;
  breakOff(): void;
}

function onClose(response: ServerResponse, closed: () => void): () => void {
  const { socket } = response.req;
  // A response that waits behind another on its connection is not told when that closes.
  const emitter = response.socket ? response : socket;
  emitter.on("close", closed);
  if (response.destroyed || socket.destroyed) closed();
  return () => emitter.off("close", closed);
}

async function arrival(body: PromiseLike<Data>, signal: AbortSignal): Promise<Reply> {
  const reply = Promise.resolve(body).then(replyOf);
  try {
    return await unlessAborted(reply, signal);
  } catch (error) {
    // A body that comes too late is cancelled all the same.
    void Promise.allSettled([reply.then(({ feed }) => feed.abort(error))]);
    throw error;
  }
}

async function transmit(
  response: ServerResponse,
  reply: Reply,
  ending: Ending,
  stop: AbortSignal,
): Promise<void> {
  const bodiless = isBodiless(response, response.headersSent ? undefined : reply.status);
  const first = bodiless ? null : await reply.feed.pull();
  if (response.headersSent) reply.checkHead?.(response);
  else reply.setHead(response);

  const notifier = new Notifier();
  const until = async (done: () => boolean) => {
    while (!done()) await unlessAborted(notifier.wait(undefined), stop);
  };
  let full = false;
  let finished = false;
  function drained(): void {
    full = false;
    notifier.notify();
  }
  const flushes = mustFlushBeforeEnd(response);
  let unwritten = 0;
  function written(): void {
    unwritten--;
    notifier.notify();
  }

  response.on("drain", drained);
  try {
    if (!bodiless) {
      for await (const chunk of measured(reply.feed, first, response)) {
        if (flushes) unwritten++;
        full = !response.write(chunk, flushes ? written : undefined);
        await until(() => !full);
      }
    }
    if (flushes) await until(() => unwritten === 0);
    response.once("finish", () => {
      finished = true;
      notifier.notify();
    });
    ending.end();
    await until(() => finished);
  } catch (error) {
    ending.breakOff();
    throw error;
  } finally {
    response.off("drain", drained);
  }
}

/** The body's chunks, held to the length that was declared. */
async function* measured(
  feed: Feed<Uint8Array>,
  first: Uint8Array[] | null,
  response: ServerResponse,
): AsyncGenerator<Uint8Array> {
  // Only a length that was given to `writeHead` may also cover bytes that the caller has written.
  const length = BodyLength.of(response, response.hasHeader("content-length") ? 0 : undefined);
  let last: Uint8Array | undefined;
  for (let batch = first; batch; batch = await feed.pull()) {
    for (const chunk of batch) {
      length?.add(chunk.length);
      // With this chunk the client has all it was promised, so it waits until the source ends well.
      if (length?.isReached) last = feed.keep(chunk);
      else yield feed.keep(chunk);
    }
  }
  length?.end();
  if (last) yield last;
}
