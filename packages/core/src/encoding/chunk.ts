import { describe } from "../checks/check.ts";
import { is } from "../checks/kinds.ts";
import { isHighSurrogate } from "./surrogates.ts";

/** A piece of text or of bytes. Strings are written as UTF-8. */
export type Chunk = string | Uint8Array;

/**
 * Returns an item as a chunk. Other binary types become a view of the same memory. An array of
 * byte arrays, which is what the sources of `node:stream/iter` yield, is joined.
 */
export function checkChunk(value: unknown): Chunk {
  if (typeof value === "string" || value instanceof Uint8Array) return value;
  const bytes = asBytes(value);
  if (bytes) return bytes;
  if (Array.isArray(value) && value.every(is.bytes)) {
    return value.length === 1 ? value[0]! : joinBytes(value);
  }
  throw new TypeError(
    `A chunk must be a string or a Uint8Array, but this one is ${describe(value)}. ` +
      "Turn records into text first, with map(), formatNdjson() or formatCsv().",
  );
}

/** A `Uint8Array` over the memory of any buffer or view, or `undefined` for any other value. */
export function asBytes(value: unknown): Uint8Array | undefined {
  if (value instanceof Uint8Array) return value;
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return is.arrayBuffer(value) ? new Uint8Array(value) : undefined;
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

/**
 * Puts the bytes that were left over from the previous chunk in front of `chunk`, if there are any.
 */
export function prepend(leftover: Uint8Array, chunk: Uint8Array): Uint8Array {
  return leftover.length === 0 ? chunk : joinBytes([leftover, chunk]);
}

const NOT_ASCII = /[^\0-\x7f]/;

/**
 * A chunk's size as UTF-8. A surrogate pair takes 4 bytes and each half counts 2, so the sum is the
 * same when a chunk border falls inside an emoji.
 */
export function byteLength(chunk: Chunk): number {
  let bytes = chunk.length;
  if (typeof chunk !== "string" || !NOT_ASCII.test(chunk)) return bytes;
  for (let i = 0; i < chunk.length; i++) {
    const unit = chunk.charCodeAt(i);
    // Every unit has been counted as one byte already. 0xd800 to 0xdfff are the surrogates.
    if (unit > 0x7f) bytes += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return bytes;
}

/** Where to cut `chunk` at or just before `end`, so that no surrogate pair is split. */
export function cutPoint(chunk: Chunk, end: number): number {
  if (end >= chunk.length) return chunk.length;
  return typeof chunk === "string" && isHighSurrogate(chunk.charCodeAt(end - 1)) ? end - 1 : end;
}
