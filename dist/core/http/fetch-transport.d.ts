// @ts-types="../flow/engine/feed.d.ts"
import { Feed } from "../flow/engine/feed.js";
// @ts-types="./decoded-body.d.ts"
import type { Decoders } from "./decoded-body.js";
// @ts-types="./transport.d.ts"
import type { Fetch, Transport } from "./transport.js";
type ReadBody = (body: ReadableStream<Uint8Array>) => Feed<Uint8Array> | undefined;
/**
 * A transport on `fetch`. The `fetch` of Node and Bun takes half a compressed body for a whole
 * one, so wherever it can be told to, it is made to hand over the bytes as they came.
 * `read` may take a body in a way of its own.
 */
export declare function fetchTransport(ownFetch: Fetch | undefined, decoders: Decoders, read?: ReadBody): Transport;
export {};
