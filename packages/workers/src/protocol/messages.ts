// The messages that pass between the main thread and a worker thread.
import { kindOf } from "@headrace/core/internal/worker";
import type { SerializedError } from "./errors.ts";

/** Asks a thread to run one of the `tasks` in worker/main.ts. */
export type TaskRequest = { name: string; input: unknown };
/** What the task returned or threw. */
export type TaskResponse = { output: unknown } | { error: SerializedError };
/**
 * A request or response of the embedded runner, which pairs the two by `id`. Piscina does that
 * pairing by itself.
 */
export type Numbered<T> = { id: number; body: T };
/** Sent by a thread that exits or crashes during a batch: the results that it had by then. */
export type PartialResults = { callId: number; results: unknown[] };

/**
 * Every message travels as the only member of a Set. Deno visits each enumerable property of a
 * message that arrives, each byte of an array included, which costs far more than hashing those
 * bytes. It does not look inside a Set. Seen on Deno 2.9.
 */
export type Wrapped<T> = Set<T>;

export function wrap<T>(message: T): Wrapped<T> {
  return new Set([message]);
}

export function unwrap<T>([message]: Wrapped<T>): T {
  return message!;
}

/** `unwrap` for a port on which the user's module can also post messages, of any shape. */
export function tryUnwrap<T>(message: unknown): T | undefined {
  return kindOf(message) === "Set" ? unwrap(message as Wrapped<T>) : undefined;
}
