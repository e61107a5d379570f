/** A wait that the caller asked for, which follows a test's fake clock. It rejects on abort. */
export declare function delay(milliseconds: number, signal?: AbortSignal): Promise<void>;
/** A wait in real time, for polling a file or a process. It rejects on abort. */
export declare function sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
/** Whether `promise` settles within the grace period. */
export declare function settlesWithinGrace(promise: Promise<unknown>): Promise<boolean>;
/** Waits for `closing` to settle, but no longer than the grace period. It never rejects. */
export declare function withinGrace(closing: Promise<unknown>): Promise<void>;
