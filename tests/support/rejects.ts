import { inspect, isDeepStrictEqual } from "node:util";

// biome-ignore lint/suspicious/noExplicitAny: tests read any field of the error that they caught
type Caught = any;

/**
 * Asserts that a promise, or the one that a function returns, rejects with an error that meets
 * every expectation, and returns the error. A function that throws at once does not count.
 *
 * An expectation is a class, a code (string), a RegExp for the message, a plain object of fields,
 * or the very error.
 */
export async function rejects(
  work: PromiseLike<unknown> | (() => PromiseLike<unknown>),
  ...expectations: unknown[]
): Promise<Caught> {
  // Made before the wait, while the stack still shows the test's line.
  const failure = new Error("Expected a rejection");
  const promise = typeof work === "function" ? work() : work;
  try {
    failure.message += `, but got ${inspect(await promise)}`;
  } catch (error) {
    return check(error, expectations, failure);
  }
  throw failure;
}

/** The same as `rejects`, for a function that throws at once. */
export function throws(work: () => unknown, ...expectations: unknown[]): Caught {
  const failure = new Error("Expected a throw");
  try {
    failure.message += `, but got ${inspect(work())}`;
  } catch (error) {
    return check(error, expectations, failure);
  }
  throw failure;
}

function check(error: unknown, expectations: unknown[], failure: Error): unknown {
  if (expectations.length === 0) throw new TypeError("Say which error is expected.");
  for (const expected of expectations) {
    if (matches(error, expected)) continue;
    failure.message += ` that matches ${inspect(expected)}, but got ${inspect(error)}`;
    throw failure;
  }
  return error;
}

function matches(error: Caught, expected: unknown): boolean {
  if (error === expected) return true;
  if (typeof expected === "function") return error instanceof expected;
  if (typeof expected === "string") return error?.code === expected;
  if (expected instanceof RegExp) return expected.test(error?.message ?? "");
  if (!expected || Object.getPrototypeOf(expected) !== Object.prototype) return false;
  return Object.entries(expected).every(([key, value]) =>
    value instanceof RegExp
      ? value.test(error?.[key] ?? "")
      : isDeepStrictEqual(error?.[key], value),
  );
}
