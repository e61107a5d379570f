// A tar archive is a row of 512-byte blocks. Each entry is a header block and then its content,
// padded to whole blocks, and blocks of zeros mark the end. This file has the layout of a header.
import type { Buffer } from "node:buffer";

export const BLOCK_SIZE = 512;

/** Where a field of a header starts, and where the next one does. */
export type Field = readonly [start: number, end: number];

export const FIELDS = {
  name: [0, 100],
  mode: [100, 108],
  uid: [108, 116],
  gid: [116, 124],
  size: [124, 136],
  mtime: [136, 148],
  checksum: [148, 156],
  type: [156, 157],
  target: [157, 257],
  magic: [257, 265],
  /** The folders of a name that is too long for `name`. GNU's format has other fields here. */
  prefix: [345, 500],
} as const satisfies Record<string, Field>;

/** The values of the `magic` field. The oldest format, v7, has none. */
export const USTAR_MAGIC = "ustar";
export const GNU_MAGIC = "ustar  ";

/** How many zeros follow content of this size. */
export function paddingAfter(size: number): number {
  return (BLOCK_SIZE - (size % BLOCK_SIZE)) % BLOCK_SIZE;
}

/** The bytes of a text field, which ends at a NUL unless it is full. */
export function bytesIn(block: Buffer, [start, end]: Field): Buffer {
  let at = start;
  while (at < end && block[at] !== 0) at++;
  return block.subarray(start, at);
}

export function textIn(block: Buffer, field: Field): string {
  return bytesIn(block, field).toString("latin1");
}

/** The value of a number field: 0 if it is blank, and `NaN` if it is malformed. */
export function numberIn(block: Buffer, [start, end]: Field): number {
  const first = block[start]!;
  if (first < 0x80) {
    const octal = /^[ \0]*([0-7]*) *(?:\0|$)/.exec(block.toString("latin1", start, end));
    return octal ? Number.parseInt(octal[1] || "0", 8) : Number.NaN;
  }
  // What octal cannot hold, GNU tar writes in two's complement, and marks with the top bit.
  let value = (first & 0x3f) - (first & 0x40);
  for (let at = start + 1; at < end; at++) value = value * 256 + block[at]!;
  return value;
}

/** The sum of a header's bytes, in which those of the checksum itself count as spaces. */
export function checksumOf(block: Uint8Array | Int8Array): number {
  const [start, end] = FIELDS.checksum;
  let sum = (end - start) * 0x20;
  for (let at = 0; at < start; at++) sum += block[at]!;
  for (let at = end; at < BLOCK_SIZE; at++) sum += block[at]!;
  return sum;
}

export function hasValidChecksum(block: Buffer): boolean {
  const stored = numberIn(block, FIELDS.checksum);
  // Some old programs added the bytes up as signed numbers.
  return stored === checksumOf(block) || stored === checksumOf(new Int8Array(block));
}
