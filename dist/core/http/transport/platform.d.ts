// @ts-types="../codings/decode-body.d.ts"
import type { Decoders } from "../codings/decode-body.js";
// @ts-types="../message.d.ts"
import type { Fetch, Transport } from "../message.js";
// @ts-types="./fetch-transport.d.ts"
import { type ReadBody } from "./fetch-transport.js";
/**
 * What the HTTP client runs on. Core has one on web standards, and `@headrace/node` a faster one.
 */
export interface Platform {
    decoders: Decoders;
    /** A transport to use in place of `fetch`, unless the program has customized `fetch`. */
    transport?: Transport | undefined;
    /** A cheaper way to read a body from the global `fetch`. */
    readBody?: ReadBody | undefined;
}
/**
 * Picks the transport for one call. `ownFetch` is the caller's `fetch` option, which always wins.
 */
export declare function chooseTransport(platform: Platform, ownFetch: Fetch | undefined): Transport;
