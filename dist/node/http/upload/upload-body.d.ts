import { Feed, type Meter } from "../../../core/internal/index.js";
// @ts-types="../server-request.d.ts"
import type { RequestHead, ServerRequest } from "../server-request.js";
export interface BodyLimits {
    maxBytes: number;
    idleTimeout: number;
}
/**
 * The body of a request for `receive`, with `maxBytes` and `idleTimeout` enforced. Only the time
 * spent waiting on the client counts as idle, so a slow disk causes no timeout.
 */
export declare function uploadBody(request: ServerRequest, head: RequestHead, { maxBytes, idleTimeout }: BodyLimits, meter: Meter | undefined): Feed<Uint8Array>;
