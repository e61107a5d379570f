// Reads a ZIP archive's central directory, the list of entries at its end.
//
// The reader is our own for the sake of memory. zip.js holds the whole directory and builds several
// large objects for each entry, which set the peak memory of an extraction.
// This reads a block at a time, and keeps one small object for each entry.
import { Buffer } from "node:buffer";
import { DAMAGED, entryError } from "../archive/errors.ts";
import type { ArchiveFile } from "./archive-file.ts";
import { type EndRecord, readEndRecord } from "./end-record.ts";
import {
  encryptedDirectory,
  miscounted,
  notWhole,
  splitArchive,
  tooManyEntries,
} from "./errors.ts";
import { SIGNATURE } from "./format.ts";
import { parseHeader, RECORD_SIZE, recordLength, type ZipHeader } from "./header.ts";
import { digitalSignatureLength, haveEntriesMoved, locateDirectory } from "./locate.ts";
import { unmarkedNameDecoder } from "./names.ts";
import { isNested } from "./nested.ts";
import type { ZipSettings } from "./options.ts";
import { signatureAt } from "./signatures.ts";

// Names are kept in memory and can be 64 KiB long, so a limit on their number is not enough.
const DIRECTORY_BYTES_PER_ENTRY = 512;
const MIN_DIRECTORY_LIMIT = 16 * 1024 * 1024;

// Small enough that parsing one block does not hold up the event loop.
const BLOCK_SIZE = 64 * 1024;

/** Lists an archive, and refuses it whole if any name is unsafe. */
export async function readDirectory(
  file: ArchiveFile,
  settings: ZipSettings,
): Promise<ZipHeader[]> {
  const { maxEntries, encoding, signal } = settings;
  signal?.throwIfAborted();
  const record = await readEndRecord(file);
  if (record.disk !== 0) throw splitArchive(file);
  const maxSize = Math.max(MIN_DIRECTORY_LIMIT, maxEntries * DIRECTORY_BYTES_PER_ENTRY);
  if (Math.min(record.size, file.size - record.offset) > maxSize) throw tooManyEntries(maxEntries);
  const { start, end } = await locateDirectory(file, record);
  if (end - start > maxSize) throw tooManyEntries(maxEntries);

  const directory = { file, start, end, signal };
  const count = await countEntries(directory, record);
  const decode = unmarkedNameDecoder(encoding);
  const headers: ZipHeader[] = [];
  const length = await forEachRecord(directory, count, (bytes) => {
    const listed = headers.push(parseHeader(bytes, file, decode));
    if (listed > maxEntries) throw tooManyEntries(maxEntries);
  });
  if (headers.length < count) {
    const isEncrypted = headers.length === 0 && (await looksEncrypted(directory, record));
    throw isEncrypted ? encryptedDirectory(file) : notWhole(file);
  }

  move(headers, record.zip64?.prefix ?? 0);
  const distance = start - record.offset;
  if (distance !== 0 && (await haveEntriesMoved(file, headers, distance, signal))) {
    move(headers, distance);
  }
  if (await isNested(file, headers, start)) throw notWhole(file);
  // A count that is too low would hide entries.
  if (!(await isUsedUp(directory, record, length))) throw miscounted(file, count);
  refuseOverlaps(headers);
  signal?.throwIfAborted();
  // A copy of a long list stays in memory until the next full collection, so none is made in vain.
  const isTop = ({ name }: ZipHeader) => name === "/";
  return headers.some(isTop) ? headers.filter((header) => !isTop(header)) : headers;
}

interface Directory {
  file: ArchiveFile;
  start: number;
  end: number;
  signal: AbortSignal | undefined;
}

/**
 * Visits up to `count` records, and stops early at anything that is not one. Returns the length
 * that they claim together. The last may claim more than there is, and is then cut short.
 */
async function forEachRecord(
  { file, start, end, signal }: Directory,
  count: number,
  visit: (record: Buffer) => void,
): Promise<number> {
  let block: Buffer = Buffer.alloc(0);
  let blockStart = start;
  let position = start;
  const isLoaded = (length: number) =>
    Math.min(position + length, end) <= blockStart + block.length;
  async function load(length: number): Promise<void> {
    signal?.throwIfAborted();
    blockStart = position;
    block = await file.read(position, Math.min(position + Math.max(length, BLOCK_SIZE), end));
  }

  for (let left = count; left > 0 && position + RECORD_SIZE <= end; left--) {
    if (!isLoaded(RECORD_SIZE)) await load(RECORD_SIZE);
    if (block.readUInt32LE(position - blockStart) !== SIGNATURE.directoryRecord) break;
    const length = recordLength(block, position - blockStart);
    if (!isLoaded(length)) await load(length);
    visit(block.subarray(position - blockStart, position - blockStart + length));
    position += length;
  }
  return position - start;
}

/** Writers that know no zip64 let the count wrap around, and store only its lowest 16 bits. */
async function countEntries(directory: Directory, { count, zip64 }: EndRecord): Promise<number> {
  const hasRoomForMore = directory.end - directory.start >= (count + 2 ** 16) * RECORD_SIZE;
  if (zip64 || !hasRoomForMore) return count;
  let found = 0;
  await forEachRecord(directory, Number.POSITIVE_INFINITY, () => found++);
  return found % 2 ** 16 === count ? found : count;
}

async function looksEncrypted({ file, start }: Directory, { zip64 }: EndRecord): Promise<boolean> {
  return zip64?.mayBeEncrypted || (await signatureAt(file, start)) === SIGNATURE.encryptedDirectory;
}

/** Whether records of `length` bytes are all that the directory holds. */
async function isUsedUp(
  { file, start, end }: Directory,
  { size }: EndRecord,
  length: number,
): Promise<boolean> {
  const after = Math.min(start + length, end);
  if ((await signatureAt(file, after)) === SIGNATURE.zip64End) return true;
  // Writers differ on whether the directory's size includes a digital signature.
  const lengths = [length, length + (await digitalSignatureLength(file, after))];
  return lengths.includes(size) && lengths.includes(end - start);
}

function move(headers: ZipHeader[], distance: number): void {
  for (const header of headers) header.start += distance;
}

/** Sets each `end`, and refuses overlaps: by sharing data, a small archive can unpack to terabytes. */
function refuseOverlaps(headers: ZipHeader[]): void {
  const isSorted = headers.every(
    ({ start }, index) => index === 0 || headers[index - 1]!.start <= start,
  );
  const inOrder = isSorted ? headers : headers.toSorted((a, b) => a.start - b.start);
  for (const [index, header] of inOrder.entries()) {
    header.end = inOrder[index + 1]?.start ?? header.end;
    if (header.start < 0 || header.start + header.storedSize >= header.end) {
      throw entryError("ERR_PARSE", header.name, `overlaps what follows it. ${DAMAGED}`);
    }
  }
}
