// @ts-types="./feed.d.ts"
import type { Feed } from "./feed.js";
/** The port behind each flow. */
export declare const ports: WeakMap<object, Port<unknown>>;
/** Locks a flow and takes over its feed. */
export declare function claim<T>(flow: ReadableStream<T>): Feed<T>;
/**
 * Where a feed meets the standard. It serves native readers an item at a time, and hands the feed
 * itself to the library's own consumers.
 */
export declare class Port<T> {
    #private;
    readonly feed: Feed<T>;
    constructor(feed: Feed<T>);
    start(controller: ReadableStreamDefaultController<T>): void;
    pull(): void | Promise<void>;
    get spent(): boolean;
    cancel(reason: unknown): void | Promise<void>;
    checkFree(stream: ReadableStream<T>): void;
    /** A reader for foreign code. That of a consumed flow fails, where it would see a clean end. */
    getReader(stream: ReadableStream<T>, options?: never): ReadableStreamDefaultReader<T>;
    /** Locks the stream and takes over its feed, until that closes. */
    claim(stream: ReadableStream<T>): Feed<T>;
}
