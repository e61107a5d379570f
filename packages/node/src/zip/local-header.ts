import type { Buffer } from "node:buffer";
import { SIGNATURE } from "./format.ts";

/** Without the name and the extra fields that follow it. */
export const LOCAL_HEADER_SIZE = 30;

/** The whole length of the header that comes before an entry's data, if one starts at `at`. */
export function localHeaderLength(bytes: Buffer, at: number): number | undefined {
  if (bytes.length < at + LOCAL_HEADER_SIZE) return undefined;
  if (bytes.readUInt32LE(at) !== SIGNATURE.localHeader) return undefined;
  return LOCAL_HEADER_SIZE + bytes.readUInt16LE(at + 26) + bytes.readUInt16LE(at + 28);
}
