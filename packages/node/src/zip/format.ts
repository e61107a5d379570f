// The numbers of the ZIP format.
import type { Buffer } from "node:buffer";

export const SIGNATURE = {
  localHeader: 0x04034b50,
  descriptor: 0x08074b50,
  /** The start of a split archive. */
  firstPart: 0x08074b50,
  /** The "archive extra data record", which comes before a directory that is encrypted. */
  encryptedDirectory: 0x08064b50,
  directoryRecord: 0x02014b50,
  digitalSignature: 0x05054b50,
  zip64End: 0x06064b50,
  zip64Locator: 0x07064b50,
  end: 0x06054b50,
} as const;

export const STORED = 0;
export const DEFLATED = 8;
export const AES = 99;

export const FLAG = { encrypted: 0x1, descriptor: 0x8, utf8: 0x800 } as const;

/** The tags of the extra fields that follow a name. */
export const EXTRA = {
  zip64: 0x0001,
  ntfsTime: 0x000a,
  pkwareUnix: 0x000d,
  unixTime: 0x5455,
  oldInfoZipUnix: 0x5855,
  unicodePath: 0x7075,
  aes: 0x9901,
} as const;

/** A field that holds its largest value says that the real one is in a zip64 record. */
export const MAX_16 = 0xffff;
export const MAX_32 = 0xffff_ffff;

/** The bits of a Unix mode that give the type. */
export const UNIX_TYPE = { file: 0o100000, directory: 0o040000, symlink: 0o120000 } as const;

/** The bit of the DOS attributes that marks a folder. */
export const DOS_FOLDER = 0x10;

/** The start of 1601, from which NTFS counts, in milliseconds since 1970. */
export const NTFS_EPOCH = -11_644_473_600_000;

/** A zip64 number. One that is too large to be exact fails `Number.isSafeInteger`. */
export function readUint64(bytes: Buffer, at: number): number {
  return bytes.readUInt32LE(at) + bytes.readUInt32LE(at + 4) * 2 ** 32;
}
