import { CompressedInput, formatErrors } from "../deflate/compressed-input.ts";
import type { DeflateEngine } from "../deflate/engine.ts";
import { readGzip } from "../deflate/gzip.ts";
import { readZlib } from "../deflate/zlib-format.ts";
import type { Feed } from "../flow/engine/feed.ts";
import { generate } from "../flow/engine/generate.ts";
import { type Coding, contentCodings, unusualTransferCoding } from "./codings.ts";
import { isBrowser } from "./runtime.ts";
import type { Reply } from "./transport.ts";

/** What does the work of decoding. */
export interface Decoders {
  deflate: DeflateEngine;
  /** Reads all of `input`, and fails unless that is one whole Brotli stream. */
  brotli: ((input: CompressedInput) => AsyncIterable<Uint8Array[]>) | undefined;
}

/** Each decoder holds a window and buffers, so a long list of codings is a way to fill memory. */
const MOST_CODINGS = 5;

/** Why the content of a response cannot be had, if that is so. */
export function codingProblem(reply: Reply, decoders: Decoders): string | undefined {
  const codings = contentCodings(reply.header);
  const transfer = unusualTransferCoding(reply.header);
  const advice = "Pass a fetch that decodes it and drops the";
  if (transfer && !isBrowser()) {
    return `a transfer coding other than chunked. ${advice} Transfer-Encoding header.`;
  }
  // A browser asks for the codings that it knows, whatever we say, and so has to be trusted.
  if (codings.includes("zstd") && !(reply.decoded && isBrowser())) {
    return `the zstd coding, though none was asked for. ${advice} Content-Encoding and Content-Length headers.`;
  }
  if (reply.decoded) return undefined;
  if (codings.length > MOST_CODINGS)
    return `more than ${MOST_CODINGS} codings, one inside the other.`;
  if (codings.includes("br") && !decoders.brotli) {
    return "the br coding, which this runtime's web APIs cannot decode. Use fetchStream from @headrace/node.";
  }
  return undefined;
}

/**
 * The one decoder of content codings, for a response with no {@link codingProblem}. The body fails
 * if its compressed data is cut off or damaged, even though HTTP saw nothing wrong.
 */
export function decodedBody(reply: Reply, decoders: Decoders): Feed<Uint8Array> {
  const codings = reply.decoded ? [] : contentCodings(reply.header);
  return codings.reduce(
    (body, coding) => generate(() => decode(body, coding, decoders), { owned: true }, [body]),
    reply.body,
  );
}

async function* decode(
  body: Feed<Uint8Array>,
  coding: Coding,
  { deflate, brotli }: Decoders,
): AsyncGenerator<Uint8Array[], void> {
  const input = new CompressedInput(body, formatErrors(coding === "br" ? "Brotli" : coding));
  // Servers label every response alike, also one that has no body.
  if (!(await input.hasMore())) return;
  if (coding === "br") yield* brotli!(input);
  else yield* (coding === "gzip" ? readGzip : readZlib)(input, deflate);
}
