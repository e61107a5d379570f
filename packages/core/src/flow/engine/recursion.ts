// A pull, a close or an abort travels along a chain by one feed calling the next. A chain that was
// built in a loop can be longer than the call stack is deep, so at this depth the next call
// is put off until the stack is empty.
const MAX_DEPTH = 200;

/** How many feeds have a call on the stack. */
export const recursion = { depth: 0 };

export function isTooDeep(): boolean {
  return recursion.depth >= MAX_DEPTH;
}

/** Runs a call on the next feed: at once, or on an empty stack if this one is getting full. */
export function stackSafe<R>(call: () => R): R | Promise<R> {
  if (isTooDeep()) return Promise.resolve().then(call);
  recursion.depth++;
  try {
    return call();
  } finally {
    recursion.depth--;
  }
}
