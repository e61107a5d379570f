// @ts-types="../errors.d.ts"
import { HeadraceError } from "../errors.js";
// @ts-types="../flow/engine/feed.d.ts"
import { Feed } from "../flow/engine/feed.js";
// @ts-types="./fetch-options.d.ts"
import type { FetchSettings } from "./fetch-options.js";
// @ts-types="./retry.d.ts"
import { RetryableFailure } from "./retry.js";
// @ts-types="./version.d.ts"
import { type Validators } from "./version.js";
/** Bytes from the position that was asked for. */
export interface Part {
    body: Feed<Uint8Array>;
    /** Where they end, which may be before or after what was asked for. `Infinity` if unknown. */
    end: number;
    /** Whether the server answered with a range. */
    ranged: boolean;
}
/** The bytes so far cannot be continued, so the only way on is to start again. */
export declare class CannotResume extends RetryableFailure {
}
interface Reader {
    /** It can throw its bytes away, which beats reading past them where ranges do not work. */
    rewinds: boolean;
    /** It checks a digest at the end, so it can go on where the server gives no validator. */
    verifies: boolean;
}
/**
 * One resource, read in any number of requests. The first response fixes the version, and no byte
 * of another is let through. Retrying is left to the reader.
 */
export declare class Remote {
    #private;
    /** Where the last response came from. */
    url: string;
    validators: Validators | undefined;
    size: number | undefined;
    /** The size to show, which may be known where `size` is not certain. */
    total: number | undefined;
    /** The request headers that the last response, or a redirect before it, named in `Vary`. */
    vary: string[];
    constructor(settings: FetchSettings, reader: Reader);
    /** Whether a further request can add to the bytes so far. */
    get resumable(): boolean;
    /** False once the server has shown that its ranges cannot be used. */
    get servesRanges(): boolean;
    /** Holds later responses to this version, or with no arguments, accepts any. */
    expect(validators?: Validators, size?: number): void;
    /** Asks for a range, or with none for everything. Throws a `RetryableFailure` if a retry may help. */
    open(range: [start: number, end: number] | undefined, signal: AbortSignal): Promise<Part>;
    wrongRange(): HeadraceError;
    changed(): CannotResume;
}
export {};
