import { is, kindOf } from "@headrace/core/internal/worker";

/** A value as another thread would get it, were it sent now. Throws if it cannot be cloned. */
export function copyValue(value: unknown): unknown {
  if (isPrimitive(value)) return value;
  if (ArrayBuffer.isView(value)) return copyView(value);
  // Most values are flat records, which structuredClone takes microseconds over.
  if (typeof value === "object" && is.plainObject(value!)) {
    const copy = { ...value };
    if (Object.values(copy).every(isPrimitive)) return copy;
  }
  return structuredClone(value);
}

/**
 * A view with a copy of just its own bytes. Cloning would take along all the memory that it is part
 * of. Shared memory is not copied, since it is sent in order to be shared.
 */
export function copyView(view: ArrayBufferView): ArrayBufferView {
  if (kindOf(view.buffer) === "SharedArrayBuffer") return view;
  const { buffer } = new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
  const View: new (buffer: ArrayBuffer) => ArrayBufferView = Reflect.get(globalThis, kindOf(view));
  return new View(buffer);
}

function isPrimitive(value: unknown): boolean {
  const type = typeof value;
  return value === null || (type !== "object" && type !== "function" && type !== "symbol");
}
