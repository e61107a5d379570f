// How an error crosses between threads. Structured cloning drops its name, code and other fields,
// so the worker takes it apart and the main thread builds it again.
import type { ErrorCode } from "@headrace/core";
import { HeadraceError, is } from "@headrace/core/internal/worker";
import { canClone } from "./clone.ts";
import { isDeeplyNested } from "./nesting.ts";

/** What was thrown: an Error taken apart, or any other `value` as it is. */
export type SerializedError =
  | { value: unknown }
  | {
      /** The name of the built-in class that the error is an instance of, such as "TypeError". */
      kind: string;
      name: string;
      message: string;
      stack: string | undefined;
      fields: [string, unknown][];
      cause: SerializedError | undefined;
      errors: SerializedError[] | undefined;
    };

const ERROR_CLASSES = [TypeError, RangeError, SyntaxError, ReferenceError, URIError, EvalError];

// A chain of causes can be circular, so it is cut off.
const MAX_CAUSE_DEPTH = 8;

export function workerError(message: string, cause?: unknown): Error {
  return new HeadraceError("ERR_WORKER", message, { cause });
}

export function serializeError(thrown: unknown, depth = 0): SerializedError {
  if (!is.error(thrown)) {
    return canSend(thrown) ? { value: thrown } : serializeError(uncloneable(thrown), depth);
  }
  const deeper = depth < MAX_CAUSE_DEPTH;
  const serializeInner = (inner: unknown) => serializeError(inner, depth + 1);
  const fields = Object.entries(thrown).filter(([key, value]) => key !== "cause" && canSend(value));
  // A code is often a getter of the class, as it is for a DOMException.
  const { code } = thrown as { code?: unknown };
  if (typeof code === "string" || typeof code === "number") fields.push(["code", code]);
  return {
    kind: (ERROR_CLASSES.find((type) => thrown instanceof type) ?? Error).name,
    name: String(thrown.name),
    message: String(thrown.message),
    stack: thrown.stack,
    fields,
    cause: deeper && "cause" in thrown ? serializeInner(thrown.cause) : undefined,
    errors:
      deeper && thrown instanceof AggregateError ? thrown.errors.map(serializeInner) : undefined,
  };
}

function canSend(value: unknown): boolean {
  return canClone(value) && !isDeeplyNested(value);
}

/** Keeps what can be kept of a thrown value that is no error and cannot be cloned. */
function uncloneable(thrown: unknown): Error {
  const error = new Error("A worker threw a value that is not an Error and cannot be cloned.");
  return Object.assign(error, thrown);
}

/** Rebuilds what a worker threw. */
export function deserializeError(serialized: SerializedError): unknown {
  if ("value" in serialized) return serialized.value;
  const error = construct(serialized);
  // The fields are made enumerable. The name, stack and cause below are not, as on any error.
  for (const [key, value] of serialized.fields) define(error, key, value, true);
  if (error.name !== serialized.name) define(error, "name", serialized.name);
  if (serialized.stack !== undefined) define(error, "stack", serialized.stack);
  if (serialized.cause) define(error, "cause", deserializeError(serialized.cause));
  return error;
}

function construct(serialized: Exclude<SerializedError, { value: unknown }>): Error {
  const { kind, name, message, errors, fields } = serialized;
  if (errors) return new AggregateError(errors.map(deserializeError), message);
  if (name === "HeadraceError") {
    return new HeadraceError(new Map(fields).get("code") as ErrorCode, message);
  }
  return new (ERROR_CLASSES.find((type) => type.name === kind) ?? Error)(message);
}

function define(error: Error, key: string, value: unknown, enumerable = false): void {
  Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}
