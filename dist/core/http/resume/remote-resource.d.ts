// @ts-types="../../errors.d.ts"
import { type HeadraceError } from "../../errors.js";
// @ts-types="../../flow/engine/feed.d.ts"
import type { Feed } from "../../flow/engine/feed.js";
// @ts-types="../request/fetch-options.d.ts"
import type { FetchSettings } from "../request/fetch-options.js";
// @ts-types="../request/retry.d.ts"
import { RetryableFailure, RetryBudget } from "../request/retry.js";
// @ts-types="./validators.d.ts"
import { type Validators } from "./validators.js";
/** A checked response, whose body starts exactly at the position that was asked for. */
export interface RangeResponse {
    body: Feed<Uint8Array>;
    /** Where the body ends, which may be before or after what was asked for. `Infinity` if unknown. */
    end: number;
    /** Whether the server answered with a range. */
    ranged: boolean;
}
/** What the code that reads a resource is able to do. `download` can do more than `fetchStream`. */
interface Reader {
    /** It can discard its bytes and start again. Otherwise, where ranges fail, old bytes are skipped. */
    canRestart?: boolean;
    /** It checks a digest at the end, so it can resume even where the server gives no validator. */
    checksDigest?: boolean;
}
/**
 * The content behind one URL, read in any number of requests, by `fetchStream` or `download`. The
 * first response fixes the version, and no byte of another version is let through. Where a server
 * mishandles `If-Range` or `Range`, it falls back to asking without them.
 *
 * It does not retry. The reader catches a `RetryableFailure`, backs off, and calls `open` again.
 */
export declare class RemoteResource {
    #private;
    /** Where the last response came from. */
    url: string;
    validators: Validators | undefined;
    size: number | undefined;
    /** The size for progress reports. It may come from a `Content-Length` that `size` cannot trust. */
    total: number | undefined;
    /** The request headers that the last response, or a redirect before it, named in `Vary`. */
    vary: string[];
    readonly settings: FetchSettings;
    readonly retries: RetryBudget;
    constructor(settings: FetchSettings, reader?: Reader);
    /** Whether the validators alone show that bytes from two responses belong together. */
    get hasStrongValidator(): boolean;
    /** Whether a further request can add to the bytes so far. */
    get resumable(): boolean;
    /** False once the server has shown that its ranges cannot be used. */
    get servesRanges(): boolean;
    /** Requires later responses to be of this version. With no arguments, the next one may be of any. */
    expectVersion(validators?: Validators, size?: number): void;
    /** Waits before a new start from the first byte, or throws if there have been too many. */
    backOffToRestart(failure: RetryableFailure, signal: AbortSignal): Promise<void>;
    /** Requests a range, or else all of the content. Throws a `RetryableFailure` if a retry may help. */
    open(range: [start: number, end: number] | undefined, signal: AbortSignal): Promise<RangeResponse>;
    wrongRangeError(): HeadraceError;
    changedFailure(): RetryableFailure;
}
export {};
