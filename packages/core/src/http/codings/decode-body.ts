// Decompresses the body of a response as its `Content-Encoding` says. Our requests ask for no
// compression, but some servers compress all the same.
import { CompressedInput } from "../../deflate/compressed-input.ts";
import type { DeflateEngine } from "../../deflate/engine.ts";
import { readGzip } from "../../deflate/gzip.ts";
import { readZlib } from "../../deflate/zlib-format.ts";
import type { Feed } from "../../flow/engine/feed.ts";
import { generate } from "../../flow/engine/generate.ts";
import type { HttpResponse } from "../message.ts";
import { isBrowser } from "../runtime.ts";
import { type Coding, contentCodings, unusualTransferCoding } from "./content-encoding.ts";

/** The decompressors of a platform: web standards and plain JavaScript, or `node:zlib`. */
export interface Decoders {
  deflate: DeflateEngine;
  /** Reads all of `input`, and fails unless that is one whole Brotli stream. */
  brotli: ((input: CompressedInput) => AsyncIterable<Uint8Array[]>) | undefined;
}

/** Each decoder holds a window and buffers, so a long list of codings is a way to fill memory. */
const MAX_CODINGS = 5;

/**
 * Says why a response cannot be decoded, or returns `undefined` if it can. The text completes an
 * error message that begins "<URL> sent its content in".
 */
export function codingProblem(response: HttpResponse, decoders: Decoders): string | undefined {
  const codings = contentCodings(response.header);
  const transfer = unusualTransferCoding(response.header);
  const advice = "Pass a fetch that decodes it and drops the";
  if (transfer && !isBrowser()) {
    return `a transfer coding other than chunked. ${advice} Transfer-Encoding header.`;
  }
  // We have no zstd decoder. A browser may ask for zstd whatever we say, so a body that it has
  // decoded is accepted.
  if (codings.includes("zstd") && !(response.decoded && isBrowser())) {
    return `the zstd coding, though none was asked for. ${advice} Content-Encoding and Content-Length headers.`;
  }
  if (response.decoded) return undefined;
  if (codings.length > MAX_CODINGS)
    return `more than ${MAX_CODINGS} codings, one inside the other.`;
  if (codings.includes("br") && !decoders.brotli) {
    return "the br coding, which this runtime's web APIs cannot decode. Use fetchStream from @headrace/node.";
  }
  return undefined;
}

/**
 * Returns the decoded body of a response that has no {@link codingProblem}. The body fails if its
 * compressed data is cut off or damaged, even though HTTP saw nothing wrong.
 */
export function decodeBody(response: HttpResponse, decoders: Decoders): Feed<Uint8Array> {
  const codings = response.decoded ? [] : contentCodings(response.header);
  return codings.reduce(
    (body, coding) => generate(() => decode(body, coding, decoders), { owned: true }, [body]),
    response.body,
  );
}

async function* decode(
  body: Feed<Uint8Array>,
  coding: Coding,
  { deflate, brotli }: Decoders,
): AsyncGenerator<Uint8Array[], void> {
  const input = new CompressedInput(body, coding === "br" ? "Brotli" : coding);
  // Servers also put `Content-Encoding` on a response with no body, which is not cut-off data.
  if (!(await input.hasMore())) return;
  if (coding === "br") yield* brotli!(input);
  else yield* (coding === "gzip" ? readGzip : readZlib)(input, deflate);
}
