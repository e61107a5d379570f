import type { EventEmitter } from "node:events";
import type { ClientRequest, IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { createBrotliDecompress, createGunzip, createInflate } from "node:zlib";
import { Bell, contentCodings, Feed, type Reply, withinGrace } from "@headrace/core/internal";
import { Tap } from "./tap.ts";

const DECODERS = { gzip: createGunzip, deflate: createInflate, brotli: createBrotliDecompress };
const READ_AHEAD = 512 * 1024;
// A connection whose body passed the parser by cannot be used again, which only a large one repays.
const WORTH_DIVERTING = 16 * 1024 * 1024;

/** The decoded body of a `node:http` response. Its chunks are valid until the next pull. */
export function responseBody(
  request: ClientRequest,
  response: IncomingMessage,
  header: Reply["header"],
  closed: Promise<unknown>,
): Feed<Uint8Array> {
  const { socket } = response;
  const decoders = contentCodings(header).map((coding) => DECODERS[coding]());
  const bell = new Bell();
  let source = decoders.reduce<Readable>((stream, decoder) => stream.pipe(decoder), response);
  let chunks: Uint8Array[] = [];
  let held = 0;
  let left = Number(header("content-length"));
  let ended = false;
  let failure: Error | undefined;

  function receive(chunk: Uint8Array): void {
    chunks.push(chunk);
    held += chunk.length;
    left -= chunk.length;
    if (held >= READ_AHEAD) source.pause();
    bell.ring();
  }

  function divert(bytes: Uint8Array): boolean {
    // What went to the parser has to come out of it first.
    if (socket.readableLength > 0 || response.readableLength > 0) return false;
    source = socket;
    if (left > 0) receive(bytes.subarray(0, left));
    ended = left === 0;
    return true;
  }

  source.on("data", receive).on("end", () => {
    if (tap) tap.divert = undefined;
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
  const asSent = decoders.length === 0 && header("transfer-encoding") === null;
  const tap = asSent && left >= WORTH_DIVERTING ? Tap.of(socket) : undefined;
  if (tap) tap.divert = divert;

  return new Feed<Uint8Array>({
    pull(_want, out) {
      if (chunks.length === 0) {
        if (failure) throw failure;
        return ended ? null : bell.wait(out);
      }
      const batch = chunks;
      chunks = [];
      held = 0;
      tap?.recycle();
      source.resume();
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
}
