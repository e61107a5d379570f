import type { Buffer } from "node:buffer";
import { createHash } from "node:crypto";

/** Bytes that depend on `name` and on their position, so no mix or shift of them passes. */
export function noise(name: string, length: number): Buffer {
  return createHash("shake128", { outputLength: length }).update(name).digest();
}

/** Numbers from 0 up to 1, the same for the same name. */
export function randomFrom(name: string): () => number {
  let count = 0;
  return () => noise(`${name} ${count++}`, 4).readUInt32LE() / 2 ** 32;
}
