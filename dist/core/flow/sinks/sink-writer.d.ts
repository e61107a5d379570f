// @ts-types="../engine/feed.d.ts"
import type { Feed } from "../engine/feed.js";
/** The direct way into one of the library's own writable streams. It closes as any stream does. */
export interface Sink<T> {
    /** Is done with the batch's bytes when it returns or resolves. */
    write(batch: T[]): void | Promise<void>;
    /** Brings out any error that is still hidden in a buffer. */
    flush?(): Promise<void>;
}
/** The stream's `abort` must make a pending `write` or `flush` settle, and wait for it. */
export declare function registerSink<T>(stream: WritableStream<T>, sink: Sink<T>): void;
/** The sink had been closed before the pipe came to it. */
export declare class ClosedSinkError extends TypeError {
}
/** A pipe's hold on one writable stream. */
export declare class SinkWriter<T> {
    #private;
    /** With `shared`, other sinks get the same items, so this one gets its own copy of bytes. */
    constructor(feed: Feed<T>, stream: WritableStream<T>, shared: boolean);
    get isDirect(): boolean;
    watch(fail: (error: unknown) => void): void;
    /** Resolves when the sink has room for more. */
    write(batch: T[]): void | Promise<void>;
    /** Resolves when the stream's queue is empty. */
    drain(): Promise<void>;
    flush(): void | Promise<void>;
    close(): void | Promise<void>;
    /** Lets the writes under way end, unless they have stalled, so that the sink is fit for more. */
    leave(): Promise<void>;
    /** Rejects if the sink's own `abort` fails. */
    abort(reason: unknown): Promise<void>;
    release(): void;
}
