import { is, kindOf } from "@headrace/core/internal/worker";

/**
 * Copies a value as `postMessage` would, so that later changes to the original do not reach the
 * other thread. Throws if it cannot be cloned.
 */
export function copyValue(value: unknown): unknown {
  if (isPrimitive(value)) return value;
  if (ArrayBuffer.isView(value)) return copyView(value);
  // Most values are flat records, for which a spread is much faster than structuredClone.
  if (typeof value === "object" && is.plainObject(value!)) {
    const copy = { ...value };
    if (Object.values(copy).every(isPrimitive)) return copy;
  }
  return structuredClone(value);
}

/**
 * Copies just the bytes of a typed array or DataView, where cloning would copy its whole underlying
 * buffer. A view of shared memory is returned as it is, since it is sent in order to be shared.
 */
export function copyView(view: ArrayBufferView): ArrayBufferView {
  if (kindOf(view.buffer) === "SharedArrayBuffer") return view;
  const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  // The copy gets the view's built-in class, so a Buffer becomes a Uint8Array, as it does in a
  // clone.
  const View: new (buffer: ArrayBuffer) => ArrayBufferView = Reflect.get(globalThis, kindOf(view));
  return new View(buffer);
}

export function canClone(value: unknown): boolean {
  try {
    structuredClone(value);
    return true;
  } catch {
    return false;
  }
}

function isPrimitive(value: unknown): boolean {
  const type = typeof value;
  return value === null || (type !== "object" && type !== "function" && type !== "symbol");
}
