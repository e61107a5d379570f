// Reads a Node stream as a source. It goes by the stream's methods and events alone, since this
// package imports nothing from Node.

import { Notifier } from "../../async/notifier.ts";
import { deferred, ignore } from "../../async/promises.ts";
import { withinGrace } from "../../async/wait.ts";
import { HeadraceError } from "../../errors.ts";
import { Feed } from "../engine/feed.ts";
import { MAX_BATCH_WEIGHT, type Pulled, weigh } from "../engine/producer.ts";
import { usedError, useOnce } from "./used.ts";

/**
 * The parts of a Node readable that this file uses. The stream's own async iterator is not among
 * them, because it cannot be stopped in the middle of a read.
 */
interface NodeReadable {
  readonly destroyed: boolean;
  readonly closed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  readonly readableFlowing?: boolean | null;
  readonly readableEncoding?: string | null;
  /** Set on a request that a server received. */
  readonly method?: string | null;
  /** Set on a response that a client received. */
  readonly statusCode?: number | null;
  readonly headers?: Record<string, unknown>;
  /** The request that such a response answers. */
  readonly req?: { method?: string };
  /** The path of a file stream, which is recognized by having `bytesRead` as well. */
  readonly path?: unknown;
  readonly fd?: unknown;
  readonly _readableState?: { pipes?: unknown[] | null };
  listenerCount?(event: string): number;
  read(): unknown;
  pause(): unknown;
  resume(): unknown;
  destroy(): unknown;
  emit(event: string): unknown;
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
}

export function isNodeReadable(source: object): source is NodeReadable {
  const methods = source as Record<string, unknown>;
  return ["read", "pause", "destroy", "on"].every((name) => typeof methods[name] === "function");
}

/** The most bytes of a server's request that wait to be pulled. */
const REQUEST_READ_AHEAD = 1024 * 1024;

function isServerRequest({ method, statusCode }: NodeReadable): boolean {
  return Boolean(method) && !statusCode;
}

/** Refuses a stream that has ended or that feeds other code. A paused one gives its rest. */
function checkUnread(stream: NodeReadable): void {
  if (!stream.readableDidRead) return;
  if (stream.readableEnded) throw usedError("Node stream");
  // A pipe pauses its source while the destination is full. No public property tells of a pipe.
  const piped = Boolean(stream._readableState?.pipes?.length);
  if (piped || (stream.readableFlowing && stream.listenerCount?.("data"))) {
    throw new TypeError(
      'This Node stream has already given data to a "data" listener or a pipe, and is read once. ' +
        "Hand it over before any await, or to read only the rest, unpipe() and pause() it first.",
    );
  }
}

/**
 * A feed of the stream's chunks. What the stream still holds when it fails or closes is delivered
 * before the error.
 */
export function nodeReadableFeed(stream: NodeReadable): Feed<unknown> {
  checkUnread(stream);
  useOnce(stream, "Node stream");
  const notifier = new Notifier();
  const closing = deferred();
  /** Chunks that the stream emitted by itself, and not in answer to our `read()`. */
  const emitted: unknown[] = [];
  let emittedLength = 0;
  /** How much the stream may emit before it is paused. It is 0 for a stream that should not flow. */
  let readAhead = 0;
  let started = false;
  let paused = true;
  let inRead = false;
  let ended = stream.readableEnded === true;
  // An HTTP/2 stream calls itself closed once its peer is done, with all of its data still to read.
  let closed = stream.destroyed && stream.closed !== false;
  let failure = stream.errored ? { error: stream.errored as unknown } : undefined;

  // Listening starts now, since an error with no listener would end the process.
  const listeners = {
    // A paused stream can start to flow by itself, and would then drop its data. Node resumes the
    // output of a child that has exited. It also lets a stream flow if, in the same tick as our
    // `resume()`, a "readable" listener was removed, as leaving a `for await` loop does (seen on
    // Node 20.20 to 26.10, and Bun 1.5).
    data(chunk: unknown) {
      // `read()` also emits the chunk that it returns, which `pull` already has.
      if (inRead) return;
      emitted.push(chunk);
      emittedLength += (chunk as Uint8Array | undefined)?.length ?? 1;
      if (emittedLength < readAhead) return notifier.notifySoon();
      paused = true;
      stream.pause();
      notifier.notify();
    },
    end() {
      // Some streams go on to end after they have failed or closed.
      ended ||= !failure && !closed;
      notifier.notify();
    },
    error(error: unknown) {
      failure ??= { error };
      notifier.notify();
    },
    close() {
      closed = true;
      closing.resolve();
      notifier.notify();
    },
  };
  stream.pause();
  for (const [event, listener] of Object.entries(listeners)) stream.on(event, listener);

  function start(): void {
    started = true;
    // A server's request is allowed to flow. Node's server would otherwise stop and restart the socket for
    // each chunk. Reading ahead takes nothing from anyone, since the rest of a body is discarded.
    if (isServerRequest(stream) && stream.listenerCount?.("readable") === 0) {
      readAhead = REQUEST_READ_AHEAD;
    } else {
      // This listener is what starts the stream, so it comes no sooner than the first pull.
      stream.on("readable", notifier.notify);
    }
  }

  function unpause(): void {
    // Look-alikes of Node's streams, such as Minipass, flow for as long as they have this listener.
    if (stream.readableFlowing === undefined) stream.removeListener("data", listeners.data);
    if (!started) start();
    paused = false;
    // On Deno (seen on 2.9) nothing else wakes a paused socket. The "readable" listener keeps the
    // stream from flowing.
    if (stream.readableFlowing === false) stream.resume();
  }

  function read(): unknown {
    inRead = true;
    try {
      return stream.read();
    } finally {
      inRead = false;
    }
  }

  function pull(want: number, out: unknown[]): Pulled<unknown> {
    if (paused || emitted.length > 0) {
      if (paused) unpause();
      emittedLength = 0;
      return emitted.splice(0);
    }
    for (let weight = 0; !ended && out.length < want && weight < MAX_BATCH_WEIGHT; ) {
      const item = read();
      if (item === null) break;
      out.push(item);
      weight += weigh(item);
    }
    if (out.length > 0 || feed.stopped) return out;
    if (ended) return null;
    if (failure) throw failure.error;
    if (!closed) return notifier.wait(out);
    throw new HeadraceError("ERR_INCOMPLETE", "The stream was closed before its end.");
  }

  async function release(): Promise<void> {
    stream.removeListener("readable", notifier.notify);
    stream.removeListener("data", listeners.data);
    // One that has ended is left to itself: a socket may still have an answer to send.
    if (!ended) abandon(stream);
    if (stream.destroyed && !closed) await withinGrace(closing.promise);
    stream.removeListener("end", listeners.end);
    stream.removeListener("close", listeners.close);
    // The "error" listener stays while an error can still come, or that error would end the
    // process.
    const mayStillFail = !closed && (stream.destroyed || !ended);
    if (!mayStillFail) stream.removeListener("error", listeners.error);
  }

  const origin = "bytesRead" in stream && typeof stream.path === "string" ? stream.path : undefined;
  const feed: Feed<unknown> = new Feed({
    owned: true,
    origin,
    size: bodySize(stream),
    pull,
    interrupt: notifier.notify,
    release,
  });
  return feed;
}

/** The length that an HTTP message declares, if that is what reading it will give. */
function bodySize(stream: NodeReadable): number | undefined {
  const { headers, req, statusCode } = stream;
  if (!headers) return;
  const bodiless = req?.method === "HEAD" || statusCode === 304;
  // Some clients decompress a body and leave its headers as they were.
  const changed = stream.readableDidRead || stream.readableEncoding || headers["content-encoding"];
  const size = Number(headers["content-length"]);
  return Number.isSafeInteger(size) && !bodiless && !changed ? size : undefined;
}

/** Stops a stream that will not be read to its end. */
function abandon(stream: NodeReadable): void {
  // On Deno only this event stops a pending read of stdin from keeping the process alive.
  // See https://github.com/denoland/deno/pull/32086.
  if (stream.fd === 0) stream.emit("pause");
  // Any stream but a request that a server received is simply destroyed.
  if (!isServerRequest(stream)) return void stream.destroy();
  // Destroying a server's request would close the connection, and the server still has to answer.
  // The rest of the body is discarded, since many clients read no answer before they have sent it.
  stream.on("data", ignore);
  stream.resume();
}
