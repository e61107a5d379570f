type AbortHandler = (reason: unknown) => void;
/** Calls `handler` on abort, or at once if that has happened. Returns the way to stop listening. */
export declare function onAbort(signal: AbortSignal | undefined, handler: AbortHandler): () => void;
/** Follows `promise`, but rejects as soon as `signal` aborts. The work itself goes on. */
export declare function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T>;
/** A wait that the caller asked for, which follows a test's fake clock. It ends on abort. */
export declare function delay(milliseconds: number, signal?: AbortSignal): Promise<void>;
/** A pause between two looks at a file or a process, in real time. It ends on abort. */
export declare function sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
/** Whether `promise` settles within a moment. What takes longer counts as stalled. */
export declare function settlesWithinGrace(promise: Promise<unknown>): Promise<boolean>;
/** Gives a foreign stream a moment to finish closing. One that is stalled never would. */
export declare function withinGrace(closing: Promise<unknown>): Promise<void>;
/** Resolves when `promise` settles either way. */
export declare function settled(promise: Promise<unknown>): Promise<void>;
export interface Deferred<T> {
    promise: Promise<T>;
    resolve(value: T | PromiseLike<T>): void;
    reject(reason: unknown): void;
}
/** `Promise.withResolvers`, which Node 20 lacks. */
export declare function deferred<T = void>(): Deferred<T>;
/** Lets one waiter sleep until an event handler has news for it. */
export declare class Bell {
    #private;
    /** Resolves with `value` at the next ring. */
    wait<T>(value: T): Promise<T>;
    readonly ring: () => void;
}
export declare function ignore(): void;
export {};
