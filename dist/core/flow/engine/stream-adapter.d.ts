// @ts-types="./feed.d.ts"
import { Feed } from "./feed.js";
/** The adapter behind each flow. */
export declare const adapters: WeakMap<object, StreamAdapter<unknown>>;
/** Locks a flow and takes over its feed. */
export declare function claim<T>(flow: ReadableStream<T>): Feed<T>;
/**
 * The underlying source of a `Flow`: it makes a feed readable as a standard `ReadableStream`. A
 * native reader gets one item at a time through `pull`. The library's own consumers skip the
 * stream: they `claim` the feed, and read whole batches from it.
 */
export declare class StreamAdapter<T> {
    #private;
    readonly feed: Feed<T>;
    /** The flow has been read to its end, cancelled, or closed by the consumer that claimed it. */
    consumed: boolean;
    constructor(feed: Feed<T>);
    start(controller: ReadableStreamDefaultController<T>): void;
    pull(): void | Promise<void>;
    cancel(reason: unknown): void | Promise<void>;
    /** Throws if the flow is locked or has been consumed. */
    checkReadable(stream: ReadableStream<T>): void;
    /** A native reader. If the flow has been consumed, its reads fail and do not report an end. */
    getReader(stream: ReadableStream<T>, options?: never): ReadableStreamDefaultReader<T>;
    /** Locks the stream and takes over its feed. The lock is released when the feed closes. */
    claim(stream: ReadableStream<T>): Feed<T>;
    /**
     * Locks the stream, for a consumer that must leave in it whatever it does not use. The feed gives
     * batches of one item. An item that is still in its batch when the feed closes goes back into the
     * stream, and the lock is released.
     */
    lend(stream: ReadableStream<T>): Feed<T>;
}
