// @ts-types="./errors.d.ts"
import type { SerializedError } from "./errors.js";
/** Asks a thread to run one of the `tasks` in worker/main.ts. */
export type TaskRequest = {
    name: string;
    input: unknown;
};
/** What the task returned or threw. */
export type TaskResponse = {
    output: unknown;
} | {
    error: SerializedError;
};
/**
 * A request or response of the embedded runner, which pairs the two by `id`. Piscina does that
 * pairing by itself.
 */
export type Numbered<T> = {
    id: number;
    body: T;
};
/** Sent by a thread that exits or crashes during a batch: the results that it had by then. */
export type PartialResults = {
    callId: number;
    results: unknown[];
};
/**
 * Every message travels as the only member of a Set. Deno visits each enumerable property of a
 * message that arrives, each byte of an array included, which costs far more than hashing those
 * bytes. It does not look inside a Set. Seen on Deno 2.9.
 */
export type Wrapped<T> = Set<T>;
export declare function wrap<T>(message: T): Wrapped<T>;
export declare function unwrap<T>([message]: Wrapped<T>): T;
/** `unwrap` for a port on which the user's module can also post messages, of any shape. */
export declare function tryUnwrap<T>(message: unknown): T | undefined;
