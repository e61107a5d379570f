// The functions that the tests run on the pool.
import process from "node:process";
import { threadId } from "node:worker_threads";

export default (item) => item;

export const double = (n) => n * 2;
export const withContext = (item, context) => [item, context];
export const thread = () => threadId;
export const later = (item) => new Promise((resolve) => setTimeout(resolve, 1, item));
export const memorySize = (bytes) => bytes.buffer.byteLength;
export const ifLong = (line) => (line.length > 3 ? line : undefined);
export const say = (text) => console.log(text);
export const notAFunction = 1;

const reused = { flat: {}, deep: { inner: {} }, bytes: new Uint8Array(1) };

export function reusing(n, kind) {
  reused.flat.n = reused.deep.inner.n = reused.bytes[0] = n;
  return reused[kind];
}

/** Counts its calls in memory that the test shares. */
export function count(item, counter) {
  Atomics.add(counter, 0, 1);
  return item;
}

/** The same, but keeps only the multiples of 100. */
export function countHundreds(item, counter) {
  return count(item, counter) % 100 === 0 ? item : undefined;
}

/** Counts the calls that this thread's copy of the context has seen. */
export const countInContext = (_item, context) => ({ threadId, calls: ++context.calls });

/** Numbers the batches: nothing but a new message lets a microtask run between two calls. */
let batches = 0;
let inBatch = false;
export function batchNumber(_item, milliseconds = 0) {
  if (!inBatch) {
    inBatch = true;
    batches++;
    queueMicrotask(() => {
      inBatch = false;
    });
  }
  if (milliseconds > 0) pause(milliseconds);
  return `${threadId}:${batches}`;
}

/** Each item in `slow` takes longer than a batch of a short job may. */
export function slowAt(item, slow) {
  if (slow.includes(item)) pause(45);
  return item;
}

/** Holds the item `at` until the test sets `flags[1]`. `flags[0]` tells that it has begun. */
export function hold(item, { at, flags }) {
  if (item === at) {
    Atomics.store(flags, 0, 1);
    while (Atomics.load(flags, 1) === 0);
  }
  return item;
}

/** Returns only when `flags[0]` calls have begun. */
export function meet(item, { flags, threads }) {
  Atomics.add(flags, 0, 1);
  while (Atomics.load(flags, 0) < threads) pause(1);
  return item;
}

class PriceError extends RangeError {
  name = "PriceError";
}

const faults = {
  throw() {
    const cause = new TypeError("The cause");
    throw Object.assign(new PriceError("No price", { cause }), {
      code: "E_PRICE",
      sku: 7,
      fn() {},
    });
  },
  reject: () => Promise.reject(new AggregateError([new SyntaxError("One"), "two"], "Both")),
  dom: () => Promise.reject(new DOMException("Too late", "TimeoutError")),
  text: () => Promise.reject("Just text"),
  odd: () => Promise.reject({ code: "E_ODD", retry() {} }),
  circle() {
    const error = new Error("Round");
    error.cause = error;
    throw error;
  },
  uncloneable: () => ({ callback() {} }),
  exit: () => process.exit(3),
  crash: () =>
    new Promise(() =>
      setTimeout(() => {
        throw new Error("Nobody catches this");
      }),
    ),
};

export const fail = (item, { at, how }) => (item === at ? faults[how]() : item);

function pause(milliseconds) {
  const until = performance.now() + milliseconds;
  while (performance.now() < until);
}

/** A list of `depth` levels, or for an item without a depth the item. */
export function nest(depth) {
  if (typeof depth !== "number") return depth;
  let value = null;
  for (let level = 0; level < depth; level++) value = { next: value };
  return value;
}

export function throwNested(depth) {
  throw Object.assign(new Error("Deep."), { code: "E_DEEP", detail: nest(depth) });
}

export const increment = (shared) => Atomics.add(shared, 0, 1);
