// What each file should hold. The victim writes it, and the campaign expects it.
import { Buffer } from "node:buffer";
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

export const SOURCES = 3;
export const PARTIAL = { size: 64 * 4099, id: "one" };

export const contents = {
  write: (version: number) => noise(`write ${version}`, 1 + ((version * 7919) % 300_000)),
  copy: (version: number) =>
    noise(`copy ${version % SOURCES}`, 700_000 * (1 + (version % SOURCES))),
  updateJson: (version: number) =>
    Buffer.from(`{\n\t"id": 12345678901234567891,\n\t"version": ${version}\n}\n`),
  record: (index: number) => `${index} ${"é".repeat((index * 31) % 3000)}\n`,
  partial: () => noise("partial", PARTIAL.size),
  download: (version: number) => noise(`download ${version}`, 600_000),
};
