import { Feed, type Meter } from "../../../core/internal/index.js";
// @ts-types="../server-request.d.ts"
import type { RequestHead, ServerRequest } from "../server-request.js";
export interface BodyLimits {
    maxBytes: number;
    idleTimeout: number;
}
/**
 * A request's body, held to its limits. Only the time spent waiting on the client counts as idle,
 * so a slow disk is no timeout.
 */
export declare function uploadBody(request: ServerRequest, head: RequestHead, { maxBytes, idleTimeout }: BodyLimits, meter: Meter | undefined): Feed<Uint8Array>;
