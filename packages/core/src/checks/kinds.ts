// Tells what a value is, whichever realm made it. Jest runs a program in a `node:vm` context with
// classes of its own, so there `instanceof Promise` is false for a promise from `fs` or `fetch`.
// The same holds between the frames of a page. Where `instanceof` appears below, it is a fast path.

/** The name of a value's built-in class, such as `"Date"`, `"Map"` or `"URL"`. */
export function kindOf(value: unknown): string {
  // This cuts "Date" out of "[object Date]".
  return Object.prototype.toString.call(value).slice(8, -1);
}

function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof value === "object" && typeof (value as PromiseLike<T> | null)?.then === "function";
}

/** Use these in place of `instanceof`. */
export const is = {
  /** Anything that `await` would wait for. */
  thenable: isThenable,

  /**
   * The same test as `thenable`, with a narrower type. Use it on the library's own results, where
   * anything that has a `then` is a real promise.
   */
  promise: isThenable as <T>(value: T | Promise<T>) => value is Promise<T>,

  /** A `Uint8Array`, which Node's `Buffer` is too. */
  bytes: (value: unknown): value is Uint8Array =>
    value instanceof Uint8Array || (ArrayBuffer.isView(value) && kindOf(value) === "Uint8Array"),

  /** An `ArrayBuffer` or a `SharedArrayBuffer`. */
  arrayBuffer(value: unknown): value is ArrayBufferLike {
    const tag = (value as ArrayBufferLike | undefined)?.[Symbol.toStringTag];
    return tag === "ArrayBuffer" || tag === "SharedArrayBuffer";
  },

  blob: (value: unknown): value is Blob =>
    value instanceof Blob || ["Blob", "File"].includes(kindOf(value)),

  date: (value: unknown): value is Date => value instanceof Date || kindOf(value) === "Date",

  error: (value: unknown): value is Error =>
    value instanceof Error || ["Error", "DOMException"].includes(kindOf(value)),

  regExp: (value: unknown): value is RegExp => kindOf(value) === "RegExp",

  url: (value: unknown): value is URL =>
    typeof value === "object" && (value instanceof URL || kindOf(value) === "URL"),

  /** An object of no class: a literal, a parsed one, or one without a prototype. */
  plainObject(value: object): boolean {
    const prototype: object | null = Object.getPrototypeOf(value);
    // The last test accepts another realm's `Object.prototype`, which has no prototype itself.
    return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
  },
};
