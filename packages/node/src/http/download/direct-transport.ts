import type { EventEmitter } from "node:events";
import type { ClientRequest, IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib";
import {
  Bell,
  contentCodings,
  Feed,
  onAbort,
  type Reply,
  type Transport,
  withinGrace,
} from "@headrace/core/internal";

/**
 * Node's own fetch takes nearly twice the CPU time of `node:http` for a large body. So it is passed
 * over, unless there are signs that someone relies on it: a replacement, such as a mock, or a
 * dispatcher of another kind than the plain one, such as a proxy.
 */
export function directTransport(): Transport | undefined {
  const plain = DISPATCHERS.every((key) => {
    const dispatcher: object | undefined = Reflect.get(globalThis, Symbol.for(key));
    return dispatcher === undefined || dispatcher.constructor.name === "Agent";
  });
  return plain && String(globalThis.fetch).includes("internal/deps/undici") ? get : undefined;
}

const DISPATCHERS = ["undici.globalDispatcher.1", "undici.globalDispatcher.2"];
// What fetch sends. Some servers turn away a request without them.
const USUAL_HEADERS = { accept: "*/*", "user-agent": "node" };
const DECODERS = { gzip: createGunzip, deflate: createInflate, brotli: createBrotliDecompress };
const READ_AHEAD = 1024 * 1024;

async function get(url: URL, headers: Record<string, string>, signal: AbortSignal): Promise<Reply> {
  const { default: client } = await (url.protocol === "https:"
    ? import("node:https")
    : import("node:http"));
  signal.throwIfAborted();
  const request = client.get(url, { headers: { ...USUAL_HEADERS, ...headers } });
  const closed = new Promise((resolve) => request.once("close", resolve));
  const stopListening = onAbort(signal, () => request.destroy(new Error("Aborted.")));
  try {
    return await new Promise((resolve, reject) => {
      request.on("error", reject).once("response", (response) => {
        resolve(replyOf(request, response, closed));
      });
    });
  } catch (error) {
    await withinGrace(closed);
    throw error;
  } finally {
    stopListening();
  }
}

function replyOf(
  request: ClientRequest,
  response: IncomingMessage,
  closed: Promise<unknown>,
): Reply {
  const header = (name: string) => response.headers[name]?.toString() ?? null;
  const decoders = contentCodings(header).map((coding) => DECODERS[coding]());
  const output = decoders.reduce<Readable>((stream, decoder) => stream.pipe(decoder), response);
  const bell = new Bell();
  let chunks: Uint8Array[] = [];
  let held = 0;
  let ended = false;
  let failure: Error | undefined;

  // Reading on while the consumer is busy lets it write what has gathered in one call.
  output.on("data", (chunk: Uint8Array) => {
    chunks.push(chunk);
    held += chunk.length;
    if (held >= READ_AHEAD) output.pause();
    bell.ring();
  });
  output.on("end", () => {
    ended = true;
    bell.ring();
  });
  // A body with no length ends with its connection, and only the request hears of a reset.
  for (const emitter of [request, response, ...decoders] as EventEmitter[]) {
    emitter.on("error", (error: Error) => {
      failure ??= error;
      bell.ring();
    });
  }

  const body = new Feed<Uint8Array>({
    pull(_want, out) {
      if (chunks.length === 0) {
        if (failure) throw failure;
        return ended ? null : bell.wait(out);
      }
      const batch = chunks;
      chunks = [];
      held = 0;
      output.resume();
      return batch;
    },
    interrupt: bell.ring,
    release() {
      for (const decoder of decoders) decoder.destroy();
      // A response that has ended leaves its connection to the agent, for the next request.
      if (!response.readableEnded) request.destroy();
      return withinGrace(closed);
    },
  });
  return { status: response.statusCode!, header, body };
}
