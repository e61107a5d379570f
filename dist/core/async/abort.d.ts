type AbortHandler = (reason: unknown) => void;
/** Calls `handler` on abort, or at once if that has happened. Returns the way to stop listening. */
export declare function onAbort(signal: AbortSignal | undefined, handler: AbortHandler): () => void;
/** Follows `promise`, but rejects as soon as `signal` aborts. The work itself goes on. */
export declare function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T>;
export {};
