// Every record of a ZIP archive begins with a signature of four bytes that tells its kind.
import { Buffer } from "node:buffer";
import type { ArchiveFile } from "./archive-file.ts";

/** The signature at any position, even one outside the file, where there is none. */
export async function signatureAt(
  file: ArchiveFile,
  position: number,
): Promise<number | undefined> {
  if (position < 0 || position + 4 > file.size) return undefined;
  return (await file.read(position, position + 4)).readUInt32LE(0);
}

/** Where `signature` starts a record of at least `size` bytes in `bytes`, the last place first. */
export function findSignatures(bytes: Buffer, signature: number, size: number): number[] {
  const wanted = Buffer.alloc(4);
  wanted.writeUInt32LE(signature);
  const places: number[] = [];
  let at = bytes.indexOf(wanted);
  while (at >= 0 && at + size <= bytes.length) {
    places.push(at);
    at = bytes.indexOf(wanted, at + 1);
  }
  return places.reverse();
}
