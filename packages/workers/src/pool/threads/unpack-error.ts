import { type ErrorCode, HeadraceError } from "@headrace/core";
import { ERROR_CLASSES, type PackedError } from "../../worker/tasks/pack-error.ts";

/** Rebuilds what a worker threw. */
export function unpackError(packed: PackedError): unknown {
  if ("value" in packed) return packed.value;
  const error = construct(packed);
  for (const [key, value] of packed.fields) define(error, key, value, true);
  if (error.name !== packed.name) define(error, "name", packed.name);
  if (packed.stack !== undefined) define(error, "stack", packed.stack);
  if (packed.cause) define(error, "cause", unpackError(packed.cause));
  return error;
}

function construct(packed: Exclude<PackedError, { value: unknown }>): Error {
  const { kind, name, message, errors, fields } = packed;
  if (errors) return new AggregateError(errors.map(unpackError), message);
  if (name === "HeadraceError") {
    return new HeadraceError(new Map(fields).get("code") as ErrorCode, message);
  }
  return new (ERROR_CLASSES.find((type) => type.name === kind) ?? Error)(message);
}

function define(error: Error, key: string, value: unknown, enumerable = false): void {
  Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true });
}
