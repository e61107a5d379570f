/** A value as another thread would get it, were it sent now. Throws if it cannot be cloned. */
export function copyValue(value: unknown): unknown {
  if (isPrimitive(value)) return value;
  if (isPrivateBytes(value)) return new Uint8Array(value);
  // Most values are flat records, which structuredClone takes microseconds over.
  if (Object.getPrototypeOf(value) === Object.prototype) {
    const copy = { ...(value as object) };
    if (Object.values(copy).every(isPrimitive)) return copy;
  }
  return structuredClone(value);
}

/** Cloning such a view would take along all the memory that it is part of. */
export function isPrivateBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array && !(value.buffer instanceof SharedArrayBuffer);
}

function isPrimitive(value: unknown): boolean {
  const type = typeof value;
  return value === null || (type !== "object" && type !== "function" && type !== "symbol");
}
