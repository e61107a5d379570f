import { is } from "@headrace/core/internal/worker";
import { isDeeplyNested } from "./nesting.ts";

/** A thrown value in a form that survives cloning, which drops an error's name and fields. */
export type PackedError =
  | { value: unknown }
  | {
      /** The nearest built-in class. */
      kind: string;
      name: string;
      message: string;
      stack: string | undefined;
      fields: [string, unknown][];
      cause: PackedError | undefined;
      errors: PackedError[] | undefined;
    };

export const ERROR_CLASSES = [
  TypeError,
  RangeError,
  SyntaxError,
  ReferenceError,
  URIError,
  EvalError,
];

// Causes can form a circle.
const DEEPEST_CAUSE = 8;

export function packError(thrown: unknown, depth = 0): PackedError {
  if (!is.error(thrown)) {
    return canSend(thrown) ? { value: thrown } : packError(uncloneable(thrown));
  }
  const deeper = depth < DEEPEST_CAUSE;
  const packInner = (inner: unknown) => packError(inner, depth + 1);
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
    cause: deeper && "cause" in thrown ? packInner(thrown.cause) : undefined,
    errors: deeper && thrown instanceof AggregateError ? thrown.errors.map(packInner) : undefined,
  };
}

export function canClone(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

function canSend(value: unknown): boolean {
  return canClone(value) && !isDeeplyNested(value);
}

/** Keeps what can be kept of a thrown value that is no error and cannot be cloned. */
function uncloneable(thrown: unknown): Error {
  const error = new Error("A worker threw a value that is not an Error and cannot be cloned.");
  return Object.assign(error, thrown);
}
