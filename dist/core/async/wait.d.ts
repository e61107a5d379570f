/** A wait that the caller asked for, which follows a test's fake clock. It ends on abort. */
export declare function delay(milliseconds: number, signal?: AbortSignal): Promise<void>;
/** A pause between two looks at a file or a process, in real time. It ends on abort. */
export declare function sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
/** Whether `promise` settles within a moment. What takes longer counts as stalled. */
export declare function settlesWithinGrace(promise: Promise<unknown>): Promise<boolean>;
/** Gives a foreign stream a moment to finish closing. One that is stalled never would. */
export declare function withinGrace(closing: Promise<unknown>): Promise<void>;
