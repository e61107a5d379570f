// Reads one record of a ZIP archive's directory (APPNOTE 4.3.12), with its extra fields (4.5, 4.6).
import type { Buffer } from "node:buffer";
import type { EntryHeader } from "../archive/entry.ts";
import { normalizeName } from "../archive/entry-name.ts";
import { unsafePath } from "../archive/errors.ts";
import type { ArchiveFile } from "./archive-file.ts";
import { notWhole } from "./errors.ts";
import {
  AES,
  DOS_FOLDER,
  EXTRA,
  FLAG,
  MAX_16,
  MAX_32,
  NTFS_EPOCH,
  readUint64,
  UNIX_TYPE,
} from "./format.ts";
import { type NameDecoder, unicodePath } from "./names.ts";

/** What we keep of an entry in the archive's directory. */
export interface ZipHeader extends EntryHeader {
  encrypted: boolean;
  method: number;
  crc: number;
  /** The size of the data as it lies in the archive, compressed or not. */
  storedSize: number;
  /** Where the entry's local header starts, and where the next thing in the archive does. */
  start: number;
  end: number;
  /** How far it has been read. Bytes that are read again do not count toward `maxBytes`. */
  bytesRead: number;
}

/** A record of the directory, without the name, extra fields and comment that follow in that order. */
export const RECORD_SIZE = 46;

// The systems that an entry can be made on, as far as they matter to its attributes.
const HOST = { dos: 0, unix: 3, macOs: 19 } as const;
const UNIX_TYPE_BITS = 0o170000;

/** The whole length of the record at `at`, of which `bytes` must hold the first `RECORD_SIZE`. */
export function recordLength(bytes: Buffer, at: number): number {
  const nameAndExtra = bytes.readUInt16LE(at + 28) + bytes.readUInt16LE(at + 30);
  return RECORD_SIZE + nameAndExtra + bytes.readUInt16LE(at + 32);
}

export function parseHeader(record: Buffer, file: ArchiveFile, decode: NameDecoder): ZipHeader {
  const flags = record.readUInt16LE(8);
  const nameEnd = RECORD_SIZE + record.readUInt16LE(28);
  const nameBytes = record.subarray(RECORD_SIZE, nameEnd);
  const extra = record.subarray(nameEnd, nameEnd + record.readUInt16LE(30));
  const numbers = sizesAndOffset(record, findField(extra, EXTRA.zip64));
  if (!numbers.every(Number.isSafeInteger)) throw notWhole(file);
  const [size, storedSize, start] = numbers;

  const stored =
    flags & FLAG.utf8
      ? nameBytes.toString()
      : (unicodePath(findField(extra, EXTRA.unicodePath), nameBytes) ?? decode(nameBytes));
  const path = normalizeName(stored);
  const host = record[5];
  const unixMode = record.readUInt16LE(40);
  const unixType = unixMode & UNIX_TYPE_BITS;
  const hasFolderAttribute =
    unixType === UNIX_TYPE.directory || (host === HOST.dos && (record[38]! & DOS_FOLDER) !== 0);
  // An entry that has content is a file, even if its attributes call it a folder.
  const isFolder = /[/\\]$/.test(stored) || (hasFolderAttribute && size === 0);
  if (path === "" && !isFolder) throw unsafePath(stored, "is a file with no name");

  return {
    name: isFolder ? `${path}/` : path,
    type: isFolder ? "directory" : unixType === UNIX_TYPE.symlink ? "symlink" : "file",
    size: isFolder ? 0 : size,
    modifiedAt: ntfsTime(extra) ?? unixTime(extra) ?? dosTime(record),
    mode: ((host === HOST.unix || host === HOST.macOs) && unixMode & 0o777) || undefined,
    encrypted: (flags & FLAG.encrypted) !== 0,
    method: compressionMethod(record, extra),
    crc: record.readUInt32LE(16),
    storedSize,
    start,
    end: file.size,
    bytesRead: 0,
  };
}

/**
 * The data of the last field with this tag. Each field is a tag, a length and the data. Programs pad
 * the list with stray bytes and overstate lengths, so a field that is cut off gives what there is.
 */
function findField(fields: Buffer, tag: number): Buffer | undefined {
  let data: Buffer | undefined;
  for (let at = 0; at + 4 <= fields.length; ) {
    const end = at + 4 + fields.readUInt16LE(at + 2);
    if (fields.readUInt16LE(at) === tag) data = fields.subarray(at + 4, end);
    at = end;
  }
  return data;
}

type SizesAndOffset = [size: number, storedSize: number, start: number];

/** The zip64 field holds only the numbers that did not fit, in this order, and then the disk's. */
function sizesAndOffset(record: Buffer, zip64: Buffer | undefined): SizesAndOffset {
  const numbers: SizesAndOffset = [
    record.readUInt32LE(24),
    record.readUInt32LE(20),
    record.readUInt32LE(42),
  ];
  if (!zip64) return numbers;
  const diskLength = record.readUInt16LE(34) === MAX_16 ? 4 : 0;
  const needed = 8 * numbers.filter((number) => number === MAX_32).length + diskLength;
  // A field that is too short does not tell which number it lacks, so it counts as missing.
  if (zip64.length < needed) return numbers;
  let next = 0;
  const widen = (number: number) => (number === MAX_32 ? readUint64(zip64, 8 * next++) : number);
  return numbers.map(widen) as SizesAndOffset;
}

/** An AES entry has its real method in an extra field. */
function compressionMethod(record: Buffer, extra: Buffer): number {
  const method = record.readUInt16LE(10);
  const aes = method === AES ? findField(extra, EXTRA.aes) : undefined;
  return aes && aes.length >= 7 ? aes.readUInt16LE(5) : method;
}

/** After four reserved bytes come fields again. That with tag 1 has three times, in 100 ns. */
function ntfsTime(extra: Buffer): number | undefined {
  const ntfs = findField(extra, EXTRA.ntfsTime);
  const times = ntfs && findField(ntfs.subarray(4), 1);
  if (times?.length !== 24) return undefined;
  return Number(times.readBigUInt64LE(0) / 10_000n) + NTFS_EPOCH;
}

// The fields with signed seconds since 1970, the best first, and where in each the time of change is.
const UNIX_TIMES = [
  { tag: EXTRA.unixTime, at: 1 },
  { tag: EXTRA.oldInfoZipUnix, at: 4 },
  { tag: EXTRA.pkwareUnix, at: 4 },
];

function unixTime(extra: Buffer): number | undefined {
  for (const { tag, at } of UNIX_TIMES) {
    const field = findField(extra, tag);
    if (field && field.length >= at + 4) return field.readInt32LE(at) * 1000;
  }
  return undefined;
}

/** This field has no time zone, so it is read in this machine's. */
function dosTime(record: Buffer): number {
  const clock = record.readUInt16LE(12);
  const day = record.readUInt16LE(14);
  const date = new Date(
    1980 + (day >> 9),
    ((day >> 5) & 15) - 1,
    day & 31,
    clock >> 11,
    (clock >> 5) & 63,
    (clock & 31) * 2,
  );
  // A writer without a clock leaves zeros, and day 0 of month 0 would be in 1979.
  return (date.getFullYear() < 1980 ? new Date(1980, 0, 1) : date).getTime();
}
