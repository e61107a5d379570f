// A source may refill its buffer for the next item, so whoever holds bytes for longer copies them.
import { kindOf } from "../checks/kinds.ts";

type TypedArray = ArrayBufferView & { readonly length: number };

/** Copies a typed array of which only the bytes matter, and returns anything else as it is. */
export function copyBytes<T>(item: T): T {
  if (!isTypedArray(item)) return item;
  // `slice` would call the subclass's constructor, which may expect other arguments than a length.
  if (isOfSubclass(item)) {
    return new Uint8Array(item.buffer, item.byteOffset, item.byteLength).slice() as T;
  }
  // A Node Buffer's own slice() shares memory.
  return Uint8Array.prototype.slice.call(item) as T;
}

/**
 * Like `copyBytes`, for an item that the user's code will see. A typed array is not copied if the
 * copy would lose something: its shared memory, its subclass, or fields that were put on it, as in
 * `chunk.id = 7`.
 */
export function copyItem<T>(item: T): T {
  if (!isTypedArray(item)) return item;
  if (isOfSubclass(item) || kindOf(item.buffer) === "SharedArrayBuffer") return item;
  const copy = copyBytes(item);
  return hasFields(item, copy) ? item : copy;
}

function isTypedArray(item: unknown): item is TypedArray {
  return ArrayBuffer.isView(item) && "length" in item;
}

/**
 * Whether the array's class is neither built in nor Node's `Buffer`. A built-in prototype has its
 * own `BYTES_PER_ELEMENT`, and that of `Buffer` has `readUInt8`. Comparing classes would not work,
 * since under Jest the built-in classes are not the ones that this module sees.
 */
function isOfSubclass(item: TypedArray): boolean {
  const prototype: object = Object.getPrototypeOf(item);
  return !Object.hasOwn(prototype, "BYTES_PER_ELEMENT") && !Object.hasOwn(prototype, "readUInt8");
}

const MAX_KEYS_TO_LIST = 64;

// `Object.keys` makes a key for each element before it lists the fields, which takes a hundred
// times as long as the copy. So a long array is compared with its copy, which has the elements and
// no fields.
function hasFields(item: TypedArray, copy: TypedArray): boolean {
  if (item.length <= MAX_KEYS_TO_LIST) return Object.keys(item).length > item.length;
  // Core cannot import `node:util`. Where the runtime lacks it, a long array counts as having no
  // fields.
  const { process } = globalThis as { process?: Runtime };
  return process?.getBuiltinModule?.("node:util").isDeepStrictEqual(item, copy) === false;
}

interface Runtime {
  getBuiltinModule?(name: "node:util"): { isDeepStrictEqual(a: unknown, b: unknown): boolean };
}
