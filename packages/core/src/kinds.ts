// Tells what a value is, whichever realm made it. Jest runs a program in a `node:vm` context with
// classes of its own, so there `instanceof Promise` is false for a promise from `fs` or `fetch`.
// The same holds between the frames of a page.

/** The name of a value's built-in class, such as `"Date"`, `"Map"` or `"URL"`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Anything that `await` would wait for. */
export function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof value === "object" && typeof (value as PromiseLike<T> | null)?.then === "function";
}

/** For the library's own results, which are a real promise wherever they have a `then`. */
export const isPromise = isThenable as <T>(value: T | Promise<T>) => value is Promise<T>;

/** A `Uint8Array`, which Node's `Buffer` is too. */
export function isBytes(value: unknown): value is Uint8Array {
  // The first test is the quick one, and nearly always the only one.
  return (
    value instanceof Uint8Array || (ArrayBuffer.isView(value) && kindOf(value) === "Uint8Array")
  );
}

/** An `ArrayBuffer` or a `SharedArrayBuffer`. */
export function isArrayBuffer(value: unknown): value is ArrayBufferLike {
  const tag = (value as ArrayBufferLike | undefined)?.[Symbol.toStringTag];
  return tag === "ArrayBuffer" || tag === "SharedArrayBuffer";
}

export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob || ["Blob", "File"].includes(kindOf(value));
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || kindOf(value) === "Date";
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || ["Error", "DOMException"].includes(kindOf(value));
}

export function isRegExp(value: unknown): value is RegExp {
  return kindOf(value) === "RegExp";
}

export function isUrl(value: unknown): value is URL {
  return typeof value === "object" && (value instanceof URL || kindOf(value) === "URL");
}

/** An object of no class: a literal, a parsed one, or one without a prototype. */
export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}
