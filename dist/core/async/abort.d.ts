type AbortHandler = (reason: unknown) => void;
/**
 * Calls `handler` when `signal` aborts, or at once if it already has. Returns a function that stops
 * listening.
 */
export declare function onAbort(signal: AbortSignal | undefined, handler: AbortHandler): () => void;
/** Follows `promise`, but rejects as soon as `signal` aborts. The work itself goes on. */
export declare function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal): Promise<T>;
export {};
