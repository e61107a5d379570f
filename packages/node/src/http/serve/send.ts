import type { ServerResponse } from "node:http";
import process from "node:process";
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
import { abortStream } from "../../streams/abort-stream.ts";
import { ContentLengthGuard, isBodiless, mustFlushBeforeEnd } from "../../streams/http-message.ts";
import { net } from "../../system/builtins.ts";
import { isBun, isDeno } from "../../system/runtime.ts";
import { type Outgoing, toOutgoing } from "./outgoing.ts";

/**
 * Sends a `Response` or any data through a `node:http` or Express response, at the client's pace.
 *
 * A client that leaves is no error: the source is closed and the call resolves. If the source fails
 * before its first byte, the call rejects with nothing sent, and the answer is still yours to give.
 * If it fails later, the connection or the HTTP/2 stream is broken, so that a part never passes for
 * the whole.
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
  const clientLeft = new DOMException("The client has left.", "AbortError");
  const stopListening = onAbort(signal, (reason) => controller.abort(reason));
  let ended = false;
  const stopWatching = onClose(response, () => {
    // Any close but the one after our own `end()` stops the call. `writableFinished` alone cannot
    // tell, because it is also true when HTTP/2 cancels the response or other code ends it.
    if (!(ended && response.writableFinished)) controller.abort(clientLeft);
  });
  function end(): void {
    ended = true;
    response.end();
  }
  function abort(): void {
    // Aborting can emit "close" at once, which must not be taken for the client leaving.
    stopWatching();
    abortStream(response);
  }
  try {
    const outgoing = is.thenable(body)
      ? await awaitBody(body, controller.signal)
      : toOutgoing(body);
    await consume(outgoing.feed, controller.signal, (stop) =>
      transmit(response, outgoing, { end, abort }, stop),
    );
  } catch (error) {
    if (error === clientLeft) return;
    if (response.headersSent) abort();
    throw error;
  } finally {
    stopListening();
    stopWatching();
  }
}

/**
 * Calls `closed` when the response or its connection closes, or at once if that has happened.
 * Returns a function that stops listening.
 */
function onClose(response: ServerResponse, closed: () => void): () => void {
  const { socket } = response.req;
  // A response that is queued behind another on its connection (HTTP pipelining) has no socket yet,
  // and is not told if the connection closes. So listen to the request's socket instead.
  const emitter = response.socket ? response : socket;
  emitter.on("close", closed);
  if (response.destroyed || socket.destroyed) closed();
  return () => emitter.off("close", closed);
}

async function awaitBody(body: PromiseLike<Data>, signal: AbortSignal): Promise<Outgoing> {
  const outgoing = Promise.resolve(body).then(toOutgoing);
  try {
    return await unlessAborted(outgoing, signal);
  } catch (error) {
    // A body that arrives after the abort is still cancelled, so that its file is closed.
    void Promise.allSettled([outgoing.then(({ feed }) => feed.abort(error))]);
    throw error;
  }
}

/**
 * Writes the headers and the body, and ends the response. The headers wait for the first chunk, so
 * that a source which fails at once leaves the response untouched.
 */
async function transmit(
  response: ServerResponse,
  outgoing: Outgoing,
  closer: { end(): void; abort(): void },
  stop: AbortSignal,
): Promise<void> {
  const bodiless = isBodiless(response, response.headersSent ? undefined : outgoing.status);
  const borrows = outgoing.isFileBody === true && writesStraightToSocket(response);
  if (borrows) outgoing.feed.borrow();
  const first = bodiless ? null : await outgoing.feed.pull();
  if (response.headersSent) outgoing.checkHead?.(response);
  else outgoing.setHead(response);

  const notifier = new Notifier();
  const until = async (done: () => boolean) => {
    while (!done()) await unlessAborted(notifier.wait(undefined), stop);
  };
  let needsDrain = false;
  let finished = false;
  function drained(): void {
    needsDrain = false;
    notifier.notify();
  }
  // For HTTPS on Deno, `end()` must not be called until every write has called back. Nor may a
  // borrowed chunk be refilled before that.
  const awaitsWrites = borrows || mustFlushBeforeEnd(response);
  let pendingWrites = 0;
  function written(): void {
    pendingWrites--;
    notifier.notify();
  }

  response.on("drain", drained);
  try {
    if (!bodiless) {
      for await (const chunk of checkedChunks(outgoing.feed, first, response)) {
        if (awaitsWrites) pendingWrites++;
        needsDrain = !response.write(chunk, awaitsWrites ? written : undefined);
        await until(() => !needsDrain && !(borrows && pendingWrites > 0));
      }
    }
    if (awaitsWrites) await until(() => pendingWrites === 0);
    response.once("finish", () => {
      finished = true;
      notifier.notify();
    });
    closer.end();
    await until(() => finished);
  } catch (error) {
    closer.abort();
    throw error;
  } finally {
    response.off("drain", drained);
  }
}

/**
 * Whether nothing holds a chunk once its write has called back. Middleware that replaces `write`, as
 * a cache does, and a mock of a socket may keep it. Deno and Bun have servers of their own.
 */
function writesStraightToSocket({ write, socket }: ServerResponse): boolean {
  if (isDeno || isBun || !(socket instanceof net().Socket)) return false;
  const { ServerResponse } = process.getBuiltinModule("node:http");
  return write === ServerResponse.prototype.write && socket.write === net().Socket.prototype.write;
}

/**
 * The body's chunks, checked against the `Content-Length` if there is one. `first` is the batch
 * that has been pulled from `feed` already.
 */
async function* checkedChunks(
  feed: Feed<Uint8Array>,
  first: Uint8Array[] | null,
  response: ServerResponse,
): AsyncGenerator<Uint8Array> {
  // `maxBefore` is how many bytes of the body the caller may have written before `send`. That is
  // possible only with a length that was given to `writeHead`, which `hasHeader` does not see. In
  // that case `undefined` lets the guard estimate the number.
  const maxBefore = response.hasHeader("content-length") ? 0 : undefined;
  const length = ContentLengthGuard.of(response, maxBefore);
  let last: Uint8Array | undefined;
  for (let batch = first; batch; batch = await feed.pull()) {
    for (const chunk of batch) {
      length?.add(chunk.length);
      // This chunk completes the body in the client's eyes, so it is held back until the source has
      // ended without an error.
      if (length?.isReached) last = feed.keep(chunk);
      else yield feed.borrowed ? chunk : feed.keep(chunk);
    }
  }
  length?.end();
  if (last) yield last;
}
