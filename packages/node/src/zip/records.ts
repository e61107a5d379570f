// The records that surround the data in a ZIP archive, as PKWARE's APPNOTE.TXT lays them out:
//
//   for each entry   a local header, the data, and after streamed data a descriptor
//   the directory    one record for each entry
//   the end          where the directory is, preceded by a zip64 form if a number does not fit
import { Buffer } from "node:buffer";
import type { OpenEntry } from "../archive/pack.ts";
import {
  DOS_FOLDER,
  EXTRA,
  FLAG,
  MAX_16,
  MAX_32,
  NTFS_EPOCH,
  SIGNATURE,
  UNIX_TYPE,
} from "./format.ts";

/** What the records say about an entry. */
export interface EntryRecord extends Pick<OpenEntry, "name" | "type" | "mode" | "modifiedAt"> {
  method: number;
  crc: number;
  size: number;
  storedSize: number;
  /** Where its local header starts. */
  start: number;
  /** Set if the CRC and the sizes follow the data, to the width in bytes of each size there. */
  descriptor: 4 | 8 | undefined;
}

/** A little-endian number with its width in bytes, or bytes as they are. */
type Field = readonly [width: 1 | 2 | 4 | 8, value: number | bigint] | Uint8Array;

// The version of the format that a reader needs: 2.0 for Deflate and folders, 4.5 for zip64.
const VERSION = 20;
const VERSION_ZIP64 = 45;
// "Made on Unix" tells readers that the attributes hold a mode.
const MADE_BY = (3 << 8) | VERSION_ZIP64;

/** The descriptor for streamed data. The header announces it before the stored size is known. */
export function descriptorFor(size: number | undefined): 4 | 8 {
  // Deflate makes data that does not compress larger, by far less than this margin of 0.4%.
  return size !== undefined && size < 0xff00_0000 ? 4 : 8;
}

/** An entry's local header, followed by `data`. */
export function localHeader(entry: EntryRecord, data: Uint8Array): Uint8Array {
  const name = Buffer.from(entry.name);
  const isZip64 = entry.descriptor === 8;
  const extra = [...timeFields(entry.modifiedAt), ...(isZip64 ? zip64Field(0, 0) : [])];
  const known = entry.descriptor ? { crc: 0, storedSize: 0, size: 0 } : entry;
  return encode([
    [4, SIGNATURE.localHeader],
    ...sharedFields(entry, isZip64),
    [4, known.crc],
    [4, isZip64 ? MAX_32 : known.storedSize],
    [4, isZip64 ? MAX_32 : known.size],
    [2, name.length],
    [2, lengthOf(extra)],
    name,
    ...extra,
    data,
  ]);
}

export function dataDescriptor({ crc, storedSize, size, descriptor = 4 }: EntryRecord): Uint8Array {
  return encode([
    [4, SIGNATURE.descriptor],
    [4, crc],
    [descriptor, storedSize],
    [descriptor, size],
  ]);
}

export function directoryRecord(entry: EntryRecord): Uint8Array {
  const { type, size, storedSize, start } = entry;
  const name = Buffer.from(entry.name);
  const isZip64 = Math.max(size, storedSize, start) >= MAX_32;
  const extra = [
    ...(isZip64 ? zip64Field(size, storedSize, start) : []),
    ...timeFields(entry.modifiedAt),
  ];
  return encode([
    [4, SIGNATURE.directoryRecord],
    [2, MADE_BY],
    ...sharedFields(entry, isZip64 || entry.descriptor === 8),
    [4, entry.crc],
    [4, isZip64 ? MAX_32 : storedSize],
    [4, isZip64 ? MAX_32 : size],
    [2, name.length],
    [2, lengthOf(extra)],
    [2, 0], // the comment's length
    [2, 0], // the disk
    [2, 0], // whether it is text
    [2, type === "directory" ? DOS_FOLDER : 0],
    [2, UNIX_TYPE[type] | entry.mode],
    [4, isZip64 ? MAX_32 : start],
    name,
    ...extra,
  ]);
}

/** What follows a directory of `count` records, which is at `start` and has `size` bytes. */
export function endRecords(count: number, start: number, size: number): Uint8Array {
  const zip64: Field[] = [
    [4, SIGNATURE.zip64End],
    [8, 44], // the length of the rest of this record
    [2, MADE_BY],
    [2, VERSION_ZIP64],
    [8, 0], // this disk, and the directory's
    [8, count], // on this disk
    [8, count],
    [8, size],
    [8, start],
    [4, SIGNATURE.zip64Locator],
    [4, 0], // the disk of the record above
    [8, start + size],
    [4, 1], // the number of disks
  ];
  return encode([
    ...(count >= MAX_16 || Math.max(start, size) >= MAX_32 ? zip64 : []),
    [4, SIGNATURE.end],
    [4, 0], // this disk, and the directory's
    [2, Math.min(count, MAX_16)], // on this disk
    [2, Math.min(count, MAX_16)],
    [4, Math.min(size, MAX_32)],
    [4, Math.min(start, MAX_32)],
    [2, 0], // the comment's length
  ]);
}

function sharedFields(entry: EntryRecord, needsZip64: boolean): Field[] {
  return [
    [2, needsZip64 ? VERSION_ZIP64 : VERSION],
    [2, FLAG.utf8 | (entry.descriptor ? FLAG.descriptor : 0)],
    [2, entry.method],
    [4, dosTime(entry.modifiedAt)],
  ];
}

function zip64Field(...values: number[]): Field[] {
  return [[2, EXTRA.zip64], [2, 8 * values.length], ...values.map((value): Field => [8, value])];
}

const FIRST_DOS_TIME = Date.UTC(1980, 0, 1);
const LAST_DOS_TIME = Date.UTC(2107, 11, 31, 23, 59, 58);

/** This field has no time zone. It is written in UTC, so that every machine gives the same bytes. */
function dosTime(time: number): number {
  const date = new Date(Math.min(Math.max(time, FIRST_DOS_TIME), LAST_DOS_TIME));
  const day =
    ((date.getUTCFullYear() - 1980) << 9) | ((date.getUTCMonth() + 1) << 5) | date.getUTCDate();
  const clock =
    (date.getUTCHours() << 11) | (date.getUTCMinutes() << 5) | (date.getUTCSeconds() >> 1);
  return day * 0x10000 + clock;
}

/**
 * The true time, to the second. Nearly every reader knows the Unix field, but its 32 bits are
 * signed to some and unsigned to others. Outside 1970 to 2038, the NTFS field settles it.
 */
function timeFields(time: number): Field[] {
  const seconds = Math.floor(time / 1000);
  const fields: Field[] = [];
  if (seconds >= 0 && seconds <= MAX_32) {
    fields.push([2, EXTRA.unixTime], [2, 5], [1, 1], [4, seconds]);
  }
  if (seconds < 0 || seconds >= 2 ** 31) {
    // In units of 100 ns since 1601, in 63 bits.
    const ticks = BigInt(Math.min(Math.max(seconds - NTFS_EPOCH / 1000, 1), 9e11)) * 10_000_000n;
    fields.push([2, EXTRA.ntfsTime], [2, 32], [4, 0], [2, 1], [2, 24]);
    // When it was changed, read and created.
    fields.push([8, ticks], [8, ticks], [8, ticks]);
  }
  return fields;
}

function lengthOf(fields: Field[]): number {
  let length = 0;
  for (const field of fields) length += Array.isArray(field) ? field[0] : field.length;
  return length;
}

function encode(fields: Field[]): Uint8Array {
  const bytes = new Uint8Array(lengthOf(fields));
  let at = 0;
  for (const field of fields) {
    if (!Array.isArray(field)) {
      bytes.set(field as Uint8Array, at);
      at += field.length;
    } else if (field[0] === 8) {
      new DataView(bytes.buffer).setBigUint64(at, BigInt(field[1]), true);
      at += 8;
    } else {
      for (let shift = 0; shift < 8 * field[0]; shift += 8) bytes[at++] = field[1] >>> shift;
    }
  }
  return bytes;
}
