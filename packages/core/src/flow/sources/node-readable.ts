import { HeadraceError } from "../../errors.ts";
import { Feed } from "../feed.ts";
import type { Pulled } from "../producer.ts";
import { Bell, deferred, withinGrace } from "../wait.ts";

/** As much of a Node readable as we use. Its own async iterator cannot be stopped mid-read. */
interface NodeReadable {
  readonly destroyed: boolean;
  readonly closed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly readableDidRead?: boolean;
  /** Set on a request that a server received. */
  readonly method?: string | null;
  socket?: unknown;
  read(): unknown;
  pause(): unknown;
  destroy(): unknown;
  on(event: string, listener: (value: unknown) => void): unknown;
  removeListener(event: string, listener: (value: unknown) => void): unknown;
}

export function isNodeReadable(source: object): source is NodeReadable {
  const methods = source as Record<string, unknown>;
  return ["read", "pause", "destroy", "on"].every((name) => typeof methods[name] === "function");
}

export function nodeReadableFeed(stream: NodeReadable): Feed<unknown> {
  if (stream.readableEnded && stream.readableDidRead) {
    throw new TypeError("This Node stream has been consumed. A stream is read once.");
  }
  const bell = new Bell();
  const closing = deferred();
  const early: unknown[] = [];
  let started = false;
  let ended = stream.readableEnded === true;
  let closed = stream.closed ?? stream.destroyed;
  let failure = stream.errored ? { error: stream.errored as unknown } : undefined;

  // Listening starts now, since an error with no listener would end the process.
  const listeners = {
    // Node resumes the output of a child that has exited, whether or not anyone reads it yet.
    data(chunk: unknown) {
      early.push(chunk);
      stream.pause();
    },
    end() {
      ended = true;
      bell.ring();
    },
    error(error: unknown) {
      failure ??= { error };
      bell.ring();
    },
    close() {
      closed = true;
      closing.resolve();
      bell.ring();
    },
  };
  stream.pause();
  for (const [event, listener] of Object.entries(listeners)) stream.on(event, listener);

  function pull(_want: number, out: unknown[]): Pulled<unknown> {
    if (!started) {
      started = true;
      stream.removeListener("data", listeners.data);
      stream.on("readable", bell.ring);
      return early.splice(0);
    }
    const chunk = ended ? null : stream.read();
    if (chunk !== null) return [chunk];
    if (ended) return null;
    if (failure) throw failure.error;
    if (!closed) return bell.wait(out);
    throw new HeadraceError("ERR_INCOMPLETE", "The stream was closed before its end.");
  }

  async function release(): Promise<void> {
    // One that has ended is left to itself: a socket may still have an answer to send.
    if (!ended) destroy(stream);
    if (stream.destroyed && !closed) await withinGrace(closing.promise);
    stream.removeListener("readable", bell.ring);
    for (const [event, listener] of Object.entries(listeners)) {
      const mayStillFail = event === "error" && stream.destroyed && !closed;
      if (!mayStillFail) stream.removeListener(event, listener);
    }
  }

  return new Feed({ owned: true, pull, interrupt: bell.ring, release });
}

function destroy(stream: NodeReadable): void {
  if (!stream.method || !stream.socket) return void stream.destroy();
  // A request takes its socket down with it, and the server still needs that for its answer.
  const { socket } = stream;
  stream.socket = null;
  stream.destroy();
  stream.socket = socket;
}
