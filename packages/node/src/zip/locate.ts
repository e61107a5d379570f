// An archive's offsets count from its own start. They are too low once a program has been put in
// front of it to make it extract itself, and some writers get them wrong. This finds the truth.
import type { ArchiveFile } from "./archive-file.ts";
import { type EndRecord, ZIP64_RECORDS_SIZE } from "./end-record.ts";
import { notWhole } from "./errors.ts";
import { MAX_16, SIGNATURE } from "./format.ts";
import { findSignatures, signatureAt } from "./signatures.ts";

// A digital signature (APPNOTE 4.3.13) may follow the directory. This is its size without the data.
const SIGNED_SIZE = 6;

/** Where the directory starts, and where it must end at the latest. */
export async function locateDirectory(
  file: ArchiveFile,
  record: EndRecord,
): Promise<{ start: number; end: number }> {
  const { position, directoryDisk, size, offset } = record;
  // The distance to the end record means nothing for a directory that claims to be on another disk.
  const start = directoryDisk === 0 ? await findStart(file, record) : offset;
  const hasNoRoomForSignature = size > 0 && size < 4;
  if (start < 0 || start >= file.size || hasNoRoomForSignature) throw notWhole(file);
  const isBeforeRecord = directoryDisk === 0 && start <= position;
  return { start, end: isBeforeRecord ? position : Math.min(start + size, file.size) };
}

/** A directory ends where the records after it begin. That is better evidence than its offset. */
async function findStart(file: ArchiveFile, record: EndRecord): Promise<number> {
  const { position, count, size, offset } = record;
  if (size === 0) return count === 0 ? Math.max(offset, position) : offset;
  if (offset + size === position) return offset;
  for (const start of await possibleStarts(file, record)) {
    if ((await signatureAt(file, start)) === SIGNATURE.directoryRecord) return start;
  }
  const found = await signatureAt(file, offset);
  const isThere = found === SIGNATURE.directoryRecord || found === SIGNATURE.encryptedDirectory;
  return isThere ? offset : position - size;
}

/** The places at which the directory could start, the likeliest first. */
async function possibleStarts(file: ArchiveFile, record: EndRecord): Promise<number[]> {
  const { position, size, offset, zip64 } = record;
  // Some writers add the zip64 records even though the ordinary one has no need of them.
  const unneeded = position - ZIP64_RECORDS_SIZE;
  if (!zip64 && (await signatureAt(file, unneeded)) === SIGNATURE.zip64End) {
    return [offset, unneeded - size, position - size];
  }
  const from = Math.max(0, position - SIGNED_SIZE - MAX_16);
  const bytes = await file.read(from, position);
  const signed = findSignatures(bytes, SIGNATURE.digitalSignature, SIGNED_SIZE).find(
    (at) => at + SIGNED_SIZE + bytes.readUInt16LE(at + 4) === bytes.length,
  );
  return signed === undefined ? [position - size] : [position - size, from + signed - size];
}

/** The whole length of the digital signature at `position`, or 0 if there is none. */
export async function digitalSignatureLength(file: ArchiveFile, position: number): Promise<number> {
  const bytes = await file.read(position, position + SIGNED_SIZE);
  const isThere =
    bytes.length === SIGNED_SIZE && bytes.readUInt32LE(0) === SIGNATURE.digitalSignature;
  return isThere ? SIGNED_SIZE + bytes.readUInt16LE(4) : 0;
}

/**
 * The directory was found `distance` bytes from where it is listed. Either the whole archive has
 * moved, or only that one offset is wrong. The first entry that is in just one of its two possible
 * places settles it.
 */
export async function haveEntriesMoved(
  file: ArchiveFile,
  entries: readonly { start: number }[],
  distance: number,
  signal: AbortSignal | undefined,
): Promise<boolean> {
  for (const { start } of entries) {
    signal?.throwIfAborted();
    const stayed = (await signatureAt(file, start)) === SIGNATURE.localHeader;
    const moved = (await signatureAt(file, start + distance)) === SIGNATURE.localHeader;
    if (moved !== stayed) return moved;
  }
  return distance > 0;
}
