// A source may refill its buffer for the next item, so whoever holds bytes for longer copies them.
import { kindOf } from "../checks/kinds.ts";

type TypedArray = ArrayBufferView & { readonly length: number };

/** For data that is wanted as bytes. Copies a typed array, and returns anything else as it is. */
export function copyBytes<T>(item: T): T {
  if (!isTypedArray(item)) return item;
  // A subclass's constructor may take anything.
  if (isOfSubclass(item)) {
    return new Uint8Array(item.buffer, item.byteOffset, item.byteLength).slice() as T;
  }
  // A Node Buffer's own slice() shares memory.
  return Uint8Array.prototype.slice.call(item) as T;
}

/**
 * For an item on its way to a caller. A typed array that is more than its bytes stays as it is:
 * a view of shared memory, one of a subclass, and one with fields of its own.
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

/** Of another class than the language's own, in any realm, and Node's `Buffer`. */
function isOfSubclass(item: TypedArray): boolean {
  const prototype: object = Object.getPrototypeOf(item);
  return !Object.hasOwn(prototype, "BYTES_PER_ELEMENT") && !Object.hasOwn(prototype, "readUInt8");
}

const MOST_KEYS = 64;

// The language lists a typed array's fields only after a key for each element, which takes a
// hundred times as long as the copy. Node, Deno and Bun can compare two arrays without that.
function hasFields(item: TypedArray, copy: TypedArray): boolean {
  if (item.length <= MOST_KEYS) return Object.keys(item).length > item.length;
  const { process } = globalThis as { process?: Runtime };
  return process?.getBuiltinModule?.("node:util").isDeepStrictEqual(item, copy) === false;
}

interface Runtime {
  getBuiltinModule?(name: "node:util"): { isDeepStrictEqual(a: unknown, b: unknown): boolean };
}
