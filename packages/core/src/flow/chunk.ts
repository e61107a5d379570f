import { describe } from "../check.ts";
import { isArrayBuffer } from "../kinds.ts";

/** A piece of text or of bytes. Strings are written as UTF-8. */
export type Chunk = string | Uint8Array;

/** Returns an item as a chunk. Other binary types become a view of the same memory. */
export function checkChunk(value: unknown): Chunk {
  if (typeof value === "string" || value instanceof Uint8Array) return value;
  const bytes = asBytes(value);
  if (bytes) return bytes;
  throw new TypeError(
    `A chunk must be a string or a Uint8Array, but this one is ${describe(value)}. ` +
      "Turn records into text first, with map(), formatNdjson() or formatCsv().",
  );
}

export function asBytes(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return isArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

/** Copies an item if it is a typed array, and returns any other as it is. */
export function copyBytes<T>(item: T): T {
  if (!ArrayBuffer.isView(item) || !("length" in item)) return item;
  // A Node Buffer's own slice() shares memory.
  return Uint8Array.prototype.slice.call(item) as T;
}

/** Joins chunks into a fresh array. */
export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

const NOT_ASCII = /[^\0-\x7f]/;

/** A chunk's size as UTF-8. Each half of a surrogate pair counts 2, so borders change nothing. */
export function byteLength(chunk: Chunk): number {
  let bytes = chunk.length;
  if (typeof chunk !== "string" || !NOT_ASCII.test(chunk)) return bytes;
  for (let i = 0; i < chunk.length; i++) {
    const unit = chunk.charCodeAt(i);
    if (unit > 0x7f) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** Where to cut `chunk` at or just before `end`, so that no surrogate pair is split. */
export function cutPoint(chunk: Chunk, end: number): number {
  if (end >= chunk.length) return chunk.length;
  const splitsPair = typeof chunk === "string" && (chunk.charCodeAt(end - 1) & 0xfc00) === 0xd800;
  return splitsPair ? end - 1 : end;
}
