/** What was thrown: an Error taken apart, or any other `value` as it is. */
export type SerializedError = {
    value: unknown;
} | {
    /** The name of the built-in class that the error is an instance of, such as "TypeError". */
    kind: string;
    name: string;
    message: string;
    stack: string | undefined;
    fields: [string, unknown][];
    cause: SerializedError | undefined;
    errors: SerializedError[] | undefined;
};
export declare function workerError(message: string, cause?: unknown): Error;
export declare function serializeError(thrown: unknown, depth?: number): SerializedError;
/** Rebuilds what a worker threw. */
export declare function deserializeError(serialized: SerializedError): unknown;
