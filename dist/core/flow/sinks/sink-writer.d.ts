// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
/**
 * Lets a pipe give whole batches to one of the library's own writable streams, and so skip the
 * stream's queue. Closing and aborting still go through the stream.
 */
export interface DirectSink<T> {
    /** The batch's buffers may be reused once this returns or resolves. */
    write(batch: T[]): void | Promise<void>;
    /** Writes out what is buffered, so that an error shows before any sink is closed. */
    flush?(): Promise<void>;
}
/**
 * Lets pipes write to `stream` through `sink`. The stream's `abort` must make a pending `write` or
 * `flush` of the sink settle, and must wait until it has.
 */
export declare function registerSink<T>(stream: WritableStream<T>, sink: DirectSink<T>): void;
/** The sink had been closed before the pipe came to it. */
export declare class ClosedSinkError extends TypeError {
}
interface SinkSettings {
    /** Other sinks get the same items, so this one gets its own copy of bytes. */
    shared: boolean;
    /** Whether to fill the stream's queue, whose items are lost when the stream fails or is aborted. */
    queues: boolean;
}
/** Writes a pipe's batches to one stream: directly if it is ours, or else an item at a time. */
export declare class SinkWriter<T> {
    #private;
    constructor(feed: Feed<T>, stream: WritableStream<T>, { shared, queues }: SinkSettings);
    get isDirect(): boolean;
    /** It shows here a little before `closed` rejects. */
    get hasFailed(): boolean;
    get closed(): Promise<void>;
    /** Calls back if the stream fails, or is closed by anything but this writer. */
    watch(fail: (error: unknown) => void): void;
    /** Resolves when the sink has room for more. */
    write(batch: T[]): void | Promise<void>;
    /** Resolves when the stream's queue is empty. */
    drain(): Promise<void>;
    flush(): void | Promise<void>;
    close(): void | Promise<void>;
    /** Lets the writes under way end, unless they have stalled, so that the sink can be used again. */
    finishWrites(): Promise<void>;
    /** Rejects if the sink's own `abort` fails. */
    abort(reason: unknown): Promise<void>;
    release(): void;
}
export {};
