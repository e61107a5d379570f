import type { ServerResponse } from "node:http";
import { type AbortOptions, type Data, HeadraceError } from "@headrace/core";
import {
  Bell,
  badType,
  consume,
  type Feed,
  isThenable,
  onAbort,
  signalOf,
  unlessAborted,
} from "@headrace/core/internal";
import { type Reply, replyOf } from "./reply.ts";

/**
 * Sends a `Response` or any data through a `node:http` or Express response, at the client's pace.
 *
 * A client that leaves is no error: the source is closed and the call resolves. If the source fails
 * before its first byte, the call rejects with nothing sent, and the answer is still yours to give.
 * If it fails later, the connection is broken, so that a part never passes for the whole.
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
  const signal = signalOf(options);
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
  function end(): void {
    ended = true;
    response.end();
  }
  try {
    const reply = isThenable(body) ? await arrival(body, controller.signal) : replyOf(body);
    await consume(reply.feed, controller.signal, (stop) => transmit(response, reply, end, stop));
  } catch (error) {
    if (error === left) return;
    if (response.headersSent) response.destroy();
    throw error;
  } finally {
    stopListening();
    stopWatching();
  }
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
  end: () => void,
  stop: AbortSignal,
): Promise<void> {
  const status = reply.status ?? response.statusCode;
  const bodiless = response.req.method === "HEAD" || status === 204 || status === 304;
  const first = bodiless ? null : await reply.feed.pull();
  if (!response.headersSent) reply.setHead(response);

  const bell = new Bell();
  const until = async (done: () => boolean) => {
    while (!done()) await unlessAborted(bell.wait(undefined), stop);
  };
  let full = false;
  let finished = false;
  function drained(): void {
    full = false;
    bell.ring();
  }

  response.on("drain", drained);
  try {
    if (!bodiless) {
      for await (const chunk of measured(reply.feed, first, response)) {
        full = !response.write(chunk);
        await until(() => !full);
      }
    }
    response.once("finish", () => {
      finished = true;
      bell.ring();
    });
    end();
    await until(() => finished);
  } catch (error) {
    response.destroy();
    throw error;
  } finally {
    response.off("drain", drained);
  }
}

/**
 * The body's chunks, held to the length that was declared. With fewer bytes the client would wait
 * for ever, and more would pass for the start of the next response.
 */
async function* measured(
  feed: Feed<Uint8Array>,
  first: Uint8Array[] | null,
  response: ServerResponse,
): AsyncGenerator<Uint8Array> {
  const expected = Number(response.getHeader("content-length"));
  let actual = 0;
  let last: Uint8Array | undefined;
  for (let batch = first; batch; batch = await feed.pull()) {
    for (const chunk of batch) {
      actual += chunk.length;
      if (actual > expected) throw wrongLength(expected, actual);
      // With this chunk the client has all it was promised, so it waits until the source ends well.
      if (actual === expected) last = feed.keep(chunk);
      else yield feed.keep(chunk);
    }
  }
  if (actual < expected) throw wrongLength(expected, actual);
  if (last) yield last;
}

function wrongLength(expected: number, actual: number): HeadraceError {
  return new HeadraceError(
    "ERR_INCOMPLETE",
    `The body is ${actual < expected ? "shorter" : "longer"} than its Content-Length of ` +
      `${expected} bytes. Correct that header, or leave it out.`,
    { expected, actual },
  );
}
