// Finds and reads the records at the end of a ZIP archive (APPNOTE 4.3.14 to 4.3.16):
//
//   [directory] [zip64 end record] [zip64 locator] [end record] [comment] [bytes added later]
import type { Buffer } from "node:buffer";
import type { ArchiveFile } from "./archive-file.ts";
import { notWhole, splitArchive } from "./errors.ts";
import { MAX_16, MAX_32, readUint64, SIGNATURE } from "./format.ts";
import { findSignatures, signatureAt } from "./signatures.ts";

/** What an archive says about its directory. Any of it may be wrong. */
export interface EndRecord {
  /** Where this record, or its zip64 form, really starts. */
  position: number;
  /** The number of this part of a split archive, and of the part in which the directory starts. */
  disk: number;
  directoryDisk: number;
  count: number;
  size: number;
  offset: number;
  /** Set if numbers came from the zip64 form. */
  zip64?: {
    /** How many bytes were put before the archive. `offset` already includes them. */
    prefix: number;
    /** Whether it has further fields, which could describe an encrypted directory. */
    mayBeEncrypted: boolean;
  };
}

/** An end record, or bytes that look like one. */
interface Candidate extends EndRecord {
  /** How many bytes follow its comment. */
  trailing: number;
}

const END_SIZE = 22;
const LOCATOR_SIZE = 20;
const ZIP64_END_SIZE = 56;
// The length in a zip64 end record leaves out its signature and the length itself.
const ZIP64_UNCOUNTED = 12;
// The fields that are added to it for an encrypted directory (APPNOTE 7.3.4).
const ENCRYPTION_SIZE = 28;
/** What the zip64 end record and its locator take together, unless the record is extended. */
export const ZIP64_RECORDS_SIZE = ZIP64_END_SIZE + LOCATOR_SIZE;

// Programs pad an archive to a block, or add a signature. More than this is another kind of file.
const MAX_TRAILING = MAX_16;
// A comment can hold thousands of false end records, which must not cost a read each.
const MAX_READS = 64;

export async function readEndRecord(file: ArchiveFile): Promise<EndRecord> {
  const end = await findEndRecord(file);
  if (end.trailing > MAX_TRAILING) throw notWhole(file);
  const needsZip64 = end.size === MAX_32 || end.offset === MAX_32 || end.directoryDisk === MAX_16;
  // An archive of exactly 65,535 entries may do without zip64.
  if (!needsZip64 && end.count !== MAX_16) return end;
  const locator = end.position - LOCATOR_SIZE;
  if ((await signatureAt(file, locator)) === SIGNATURE.zip64Locator) {
    return readZip64End(file, end, locator);
  }
  if (needsZip64) throw notWhole(file);
  return end;
}

/**
 * A comment or a stored file can hold bytes that look like an end record. So the best one is that
 * whose comment ends with the file, and which leads to a directory.
 */
async function findEndRecord(file: ArchiveFile): Promise<Candidate> {
  if (file.size < END_SIZE) throw notWhole(file);
  const tailStart = Math.max(0, file.size - END_SIZE - MAX_16 - MAX_TRAILING);
  const tail = await file.read(tailStart, file.size);
  const all = findSignatures(tail, SIGNATURE.end, END_SIZE).map((at) =>
    parseEndRecord(tail.subarray(at), tailStart + at),
  );

  let reads = 0;
  async function holds(position: number, signature: number): Promise<boolean> {
    if (position < 0 || position + 4 > file.size) return false;
    if (position >= tailStart) return tail.readUInt32LE(position - tailStart) === signature;
    return ++reads <= MAX_READS && (await signatureAt(file, position)) === signature;
  }

  async function leadsToDirectory(end: Candidate): Promise<boolean> {
    const { position, count, size, offset } = end;
    if (count === MAX_16 || size === MAX_32 || offset === MAX_32) {
      return holds(position - LOCATOR_SIZE, SIGNATURE.zip64Locator);
    }
    if (isEmpty(end)) return false;
    const { directoryRecord } = SIGNATURE;
    return (await holds(position - size, directoryRecord)) || holds(offset, directoryRecord);
  }

  const exact = all.filter(({ trailing }) => trailing === 0);
  const convincing: Candidate[] = [];
  for (const end of exact) if (await leadsToDirectory(end)) convincing.push(end);
  // With two, a virus scanner could see one archive and we another.
  if (convincing.length > 1) throw notWhole(file);
  const best = convincing[0] ?? exact.find(isEmpty);
  if (best) return best;

  for (const end of all) if (await leadsToDirectory(end)) return end;
  const fallback = all.find(isEmpty) ?? all[0];
  if (fallback) return fallback;
  throw (await signatureAt(file, 0)) === SIGNATURE.firstPart ? splitArchive(file) : notWhole(file);
}

/** `bytes` run from the record to the end of the file. */
function parseEndRecord(bytes: Buffer, position: number): Candidate {
  return {
    position,
    disk: bytes.readUInt16LE(4),
    directoryDisk: bytes.readUInt16LE(6),
    count: bytes.readUInt16LE(10),
    size: bytes.readUInt32LE(12),
    offset: bytes.readUInt32LE(16),
    trailing: bytes.length - END_SIZE - bytes.readUInt16LE(20),
  };
}

function isEmpty({ count, size, offset }: EndRecord): boolean {
  return count === 0 && size === 0 && offset !== MAX_32;
}

async function readZip64End(
  file: ArchiveFile,
  end: EndRecord,
  locator: number,
): Promise<EndRecord> {
  const listedAt = readUint64(await file.read(locator, end.position), 8);
  const foundAt = await findZip64End(file, listedAt, locator);
  const bytes = await file.read(foundAt, foundAt + ZIP64_END_SIZE + ENCRYPTION_SIZE);
  const length = readUint64(bytes, 4) + ZIP64_UNCOUNTED;
  const count = readUint64(bytes, 32);
  const size = readUint64(bytes, 40);
  const offset = readUint64(bytes, 48);
  if (![listedAt, length, count, size, offset].every(Number.isSafeInteger)) throw notWhole(file);
  const prefix = Math.max(0, foundAt - listedAt);
  return {
    position: locator - Math.max(ZIP64_END_SIZE, Math.min(length, file.size - foundAt)),
    disk: end.disk === MAX_16 ? bytes.readUInt32LE(16) : end.disk,
    directoryDisk: end.directoryDisk === MAX_16 ? bytes.readUInt32LE(20) : end.directoryDisk,
    count: end.count === MAX_16 ? count : end.count,
    size: end.size === MAX_32 ? size : end.size,
    offset: offset + prefix,
    zip64: {
      prefix,
      mayBeEncrypted: mayDescribeEncryption(bytes.subarray(ZIP64_END_SIZE, length)),
    },
  };
}

/** After a method come the directory's two sizes. If they are absurd, the fields are just damage. */
function mayDescribeEncryption(fields: Buffer): boolean {
  if (fields.length < ENCRYPTION_SIZE) return fields.length > 0;
  return [2, 10].every((at) => Number.isSafeInteger(readUint64(fields, at)));
}

/** The record is where the locator says or, if the archive has a prefix, right before the locator. */
async function findZip64End(file: ArchiveFile, listedAt: number, locator: number): Promise<number> {
  for (const position of [listedAt, locator - ZIP64_END_SIZE]) {
    const fits = position + ZIP64_END_SIZE <= file.size;
    if (fits && (await signatureAt(file, position)) === SIGNATURE.zip64End) return position;
  }
  const start = Math.max(0, locator - ZIP64_END_SIZE - MAX_16);
  const bytes = await file.read(start, locator);
  const extended = findSignatures(bytes, SIGNATURE.zip64End, ZIP64_END_SIZE).find(
    (at) => at + ZIP64_UNCOUNTED + readUint64(bytes, at + 4) === bytes.length,
  );
  if (extended === undefined) throw notWhole(file);
  return start + extended;
}
