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
    /**
     * Where the body ends, which may be before or after what was asked for. `Infinity` if unknown.
     */
    end: number;
    /** Whether the server answered with a range. */
    ranged: boolean;
}
/** What the code that reads a resource is able to do. `download` can do more than `fetchStream`. */
interface Reader {
    /**
     * The reader can discard its bytes and start again. For a reader that cannot, a server without
     * working ranges is asked for everything, and the bytes that the reader has are skipped.
     */
    canRestart?: boolean;
    /** The reader checks a digest at the end, so it can resume even without a strong validator. */
    checksDigest?: boolean;
}
/**
 * The content behind one URL, read in any number of requests, by `fetchStream` or `download`. The
 * first response fixes the version, and no byte of another version is let through. Where a server
 * mishandles `If-Range` or `Range`, this class falls back to asking without them.
 *
 * It does not retry. The reader catches a `RetryableFailure`, backs off, and calls `open` again.
 */
export declare class RemoteResource {
    #private;
    /** Where the last response came from. */
    url: string;
    /**
     * The ETag and date of the version being read. `undefined` until a response has fixed the
     * version, and empty if that response had none that can be used.
     */
    validators: Validators | undefined;
    /** The size of the whole content, if it is known for certain. */
    size: number | undefined;
    /**
     * The size for progress reports. Unlike `size`, it may come from the `Content-Length` of a
     * cross-origin response in a browser, which may count compressed bytes.
     */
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
    /**
     * Requires later responses to be of this version. A call with no arguments forgets the version,
     * so that the next response fixes it anew.
     */
    expectVersion(validators?: Validators, size?: number): void;
    /** Waits before a new start from the first byte, or throws if there have been too many. */
    backOffToRestart(failure: RetryableFailure, signal: AbortSignal): Promise<void>;
    /**
     * Requests a range, or else all of the content. Throws a `RetryableFailure` if a retry may help.
     */
    open(range: [start: number, end: number] | undefined, signal: AbortSignal): Promise<RangeResponse>;
    wrongRangeError(): HeadraceError;
    changedFailure(): RetryableFailure;
}
export {};
