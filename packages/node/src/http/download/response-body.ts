import type { ClientRequest, IncomingMessage } from "node:http";
import type { Readable } from "node:stream";
import { Bell, contentCodings, Feed, type Reply, withinGrace } from "@headrace/core/internal";
import { zlib } from "../../io/builtins.ts";

const DECODERS = {
  gzip: () => zlib().createGunzip(),
  deflate: () => zlib().createInflate(),
  brotli: () => zlib().createBrotliDecompress(),
};
const READ_AHEAD = 512 * 1024;

/** The decoded body of a `node:http` response. */
export function responseBody(
  request: ClientRequest,
  response: IncomingMessage,
  header: Reply["header"],
  closed: Promise<unknown>,
): Feed<Uint8Array> {
  const decoders = contentCodings(header).map((coding) => DECODERS[coding]());
  const bell = new Bell();
  const source = decoders.reduce<Readable>((stream, decoder) => stream.pipe(decoder), response);
  let chunks: Uint8Array[] = [];
  let held = 0;
  let ended = false;
  let failure: Error | undefined;

  function receive(chunk: Uint8Array): void {
    chunks.push(chunk);
    held += chunk.length;
    if (held >= READ_AHEAD) source.pause();
    bell.ring();
  }

  function fail(error: Error): void {
    failure ??= error;
    bell.ring();
  }

  source.on("data", receive).on("end", () => {
    ended = true;
    bell.ring();
  });
  for (const stream of [response, ...decoders] as Readable[]) stream.on("error", fail);
  // A body with no length ends with its connection, and only the request hears of a reset. It also
  // hears of stray bytes after a whole body, which take nothing from that body.
  request.on("error", (error) => response.complete || fail(error));

  return new Feed<Uint8Array>({
    pull(_want, out) {
      if (chunks.length === 0) {
        if (failure) throw failure;
        return ended ? null : bell.wait(out);
      }
      const batch = chunks;
      chunks = [];
      held = 0;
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
