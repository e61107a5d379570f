// @ts-types="../../flow/engine/feed.d.ts"
import type { Feed } from "../../flow/engine/feed.js";
// @ts-types="../codings/decode-body.d.ts"
import type { Decoders } from "../codings/decode-body.js";
// @ts-types="../message.d.ts"
import { type Fetch, type Transport } from "../message.js";
/**
 * Reads the body of a response from `fetch`, or returns `undefined` to leave it to the usual
 * reader.
 */
export type ReadBody = (body: ReadableStream<Uint8Array>) => Feed<Uint8Array> | undefined;
/**
 * A transport on `fetch`: the caller's own, or else the global one.
 *
 * The `fetch` of Node and Bun takes half a compressed body for a whole one (seen on Node 20.20,
 * 24.16 and 26.10, and Bun 1.5). In Node that is on purpose:
 * https://github.com/nodejs/undici/pull/2126. So wherever we can, we have `fetch` hand over the
 * bytes as they came, and decode them ourselves.
 */
export declare function fetchTransport(ownFetch: Fetch | undefined, decoders: Decoders, read?: ReadBody): Transport;
