// @ts-types="../../encoding/decoder.d.ts"
import type { DecodeOptions, Decoder } from "../../encoding/decoder.js";
// @ts-types="../../json/parse.d.ts"
import { type LargeIntegers } from "../../json/parse.js";
// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
// @ts-types="../operators/map.d.ts"
import type { Callback } from "../operators/map.js";
// @ts-types="./consume.d.ts"
import { type AbortOptions } from "./consume.js";
/** Options of `bytes()`. */
export interface BytesOptions extends AbortOptions {
    /** More input than this is `ERR_LIMIT`. Default: no limit. */
    maxBytes?: number | undefined;
}
/** Options of `text()`. */
export interface TextOptions extends BytesOptions, DecodeOptions {
}
/** Options of `json()`. */
export interface JsonOptions extends TextOptions {
    /**
     * What a whole number from 2⁵³ on becomes: a `bigint`, a string, an `ERR_PARSE`, or the nearest
     * number. Default `"round"`.
     */
    largeIntegers?: LargeIntegers | undefined;
}
/** Folds an item into the total. It may be async. */
export type Reducer<T, A> = (total: A, item: T, index: number, signal: AbortSignal) => A | PromiseLike<A>;
export declare function forEach<T>(feed: Feed<T>, fn: Callback<T, unknown>, signal?: AbortSignal): Promise<void>;
export declare function reduce<T, A>(feed: Feed<T>, fn: Reducer<T, A>, initial: A, signal?: AbortSignal): Promise<A>;
export declare function toArray<T>(feed: Feed<T>, signal?: AbortSignal): Promise<T[]>;
export declare function first<T>(feed: Feed<T>, signal?: AbortSignal): Promise<T | undefined>;
export declare function bytes(input: Feed<unknown>, maxBytes: number, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>>;
export declare function text(input: Feed<unknown>, decoder: Decoder, maxBytes: number, signal?: AbortSignal): Promise<string>;
export declare function json(whole: string, largeIntegers: LargeIntegers): unknown;
