// Reads a ZIP archive's central directory, the list of entries at its end, with zip.js.
import { type ErrorCode, HeadraceError } from "@headrace/core";
import { nextTurn, TimeSlice } from "@headrace/core/internal";
import {
  type Entry,
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_SPLIT_ZIP_FILE,
  type Reader,
  WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-reader.js";
import type { EntryHeader } from "../archive/entry.ts";
import { normalizeName } from "../archive/entry-name.ts";
import { DAMAGED, entryError, unsafePath } from "../archive/errors.ts";
import type { ArchiveFile } from "./archive-file.ts";
import { SIGNATURE } from "./format.ts";
import { isNested } from "./nested.ts";
import type { ZipSettings } from "./options.ts";

/** What we keep of an entry in the archive's directory. zip.js's own object is many times larger. */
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

// The directory is read in one piece, so its size needs a limit before any entry can be counted.
const DIRECTORY_BYTES_PER_ENTRY = 512;
const MIN_DIRECTORY_LIMIT = 16 * 1024 * 1024;

// A record of the directory, without its name, extra fields and comment.
const RECORD_SIZE = 46;

const NOT_WHOLE = "is not a whole ZIP archive. It is another kind of file, cut short or damaged.";
const UNSUPPORTED = new Map([
  [ERR_SPLIT_ZIP_FILE, "is one part of a split archive. Join the parts first: zip -s 0."],
  [ERR_ENCRYPTED_CENTRAL_DIRECTORY, "is encrypted. Decrypt it with another tool first."],
]);

/** Lists an archive, and refuses it whole if any name is unsafe. */
export async function readDirectory(
  file: ArchiveFile,
  settings: ZipSettings,
): Promise<ZipHeader[]> {
  const { maxEntries, encoding, signal } = settings;
  const maxDirectorySize = Math.max(MIN_DIRECTORY_LIMIT, maxEntries * DIRECTORY_BYTES_PER_ENTRY);
  const source = {
    size: file.size,
    async readUint8Array(start: number, length: number) {
      signal?.throwIfAborted();
      if (Math.min(length, file.size - start) > maxDirectorySize) throw tooManyEntries(maxEntries);
      const { buffer, byteOffset, byteLength } = await file.read(start, start + length);
      return new Uint8Array(buffer, byteOffset, byteLength);
    },
  } as Reader<unknown>;
  const reader = new ZipReader(source, {
    filenameValidation: "tolerant",
    ...(encoding && { filenameEncoding: encoding }),
  });
  const timeSlice = new TimeSlice();
  const headers: ZipHeader[] = [];
  let recordBytes = 0;
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (headers.push(headerOf(entry, file.size)) > maxEntries) throw tooManyEntries(maxEntries);
      const { rawFilename, rawExtraField, rawComment } = entry;
      recordBytes += RECORD_SIZE + rawFilename.length + rawExtraField.length + rawComment.length;
      if (timeSlice.due()) await nextTurn();
      signal?.throwIfAborted();
    }
  } catch (error) {
    signal?.throwIfAborted();
    throw explain(error as Error, file);
  }
  const directoryOffset = reader.directoryOffset!;
  if (await isNested(file, headers, directoryOffset))
    throw archiveError("ERR_PARSE", file, NOT_WHOLE);
  // zip.js stops at the count that the archive gives, so one that is too low would hide entries.
  // It gives the same warning for a zip64 end record that it had no need of, which is harmless.
  const hasMore = reader.warnings?.some(
    ({ reason }) => reason === WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
  );
  if (hasMore && !(await isZip64End(file, directoryOffset + recordBytes))) {
    const problem = `has more in its directory than the ${headers.length} entries that it counts.`;
    throw archiveError("ERR_PARSE", file, `${problem} ${DAMAGED}`);
  }
  refuseOverlaps(headers);
  return headers.filter(({ name }) => name !== "/");
}

async function isZip64End(file: ArchiveFile, position: number): Promise<boolean> {
  const bytes = await file.read(position, position + 4);
  return bytes.length === 4 && bytes.readUInt32LE(0) === SIGNATURE.zip64End;
}

function headerOf(entry: Entry, archiveSize: number): ZipHeader {
  const path = normalizeName(entry.filename);
  // An entry that has content is a file, even if its attributes call it a folder.
  const isFolder =
    /[/\\]$/.test(entry.filename) || (entry.directory && entry.uncompressedSize === 0);
  if (path === "" && !isFolder) throw unsafePath(entry.filename, "is a file with no name");
  // Only Unix (3) and macOS (19) keep a mode in these bits.
  const hasMode = [3, 19].includes(entry.versionMadeBy >> 8);
  return {
    name: isFolder ? `${path}/` : path,
    type: isFolder ? "directory" : entry.symlink ? "symlink" : "file",
    size: isFolder ? 0 : entry.uncompressedSize,
    modifiedAt: entry.lastModDate.getTime(),
    mode: (hasMode && (entry.externalFileAttributes >>> 16) & 0o777) || undefined,
    encrypted: entry.encrypted,
    method: entry.compressionMethod,
    crc: entry.crc32 ?? 0,
    storedSize: entry.compressedSize,
    start: entry.offset,
    end: archiveSize,
    bytesRead: 0,
  };
}

/** Sets each `end`, and refuses overlaps: by sharing data, a small archive can unpack to terabytes. */
function refuseOverlaps(headers: ZipHeader[]): void {
  const inOrder = headers.toSorted((a, b) => a.start - b.start);
  for (const [index, header] of inOrder.entries()) {
    header.end = inOrder[index + 1]?.start ?? header.end;
    if (header.start < 0 || header.start + header.storedSize >= header.end) {
      throw entryError("ERR_PARSE", header.name, `overlaps what follows it. ${DAMAGED}`);
    }
  }
}

function tooManyEntries(limit: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `The archive's directory is too large for the limit of ${limit} entries. ` +
      "Raise maxEntries to allow it.",
    { limit },
  );
}

function explain(cause: Error, file: ArchiveFile): Error {
  // Our errors and the system's have a code, and pass as they are. Those of zip.js have only a message.
  if ("code" in cause) return cause;
  const problem = UNSUPPORTED.get(cause.message);
  return archiveError(problem ? "ERR_UNSUPPORTED" : "ERR_PARSE", file, problem ?? NOT_WHOLE, cause);
}

/** An error about the whole archive. `problem` completes a sentence that begins with its name. */
function archiveError(code: ErrorCode, { path }: ArchiveFile, problem: string, cause?: Error) {
  const subject = path === undefined ? "The data" : JSON.stringify(path);
  const details = { ...(cause && { cause }), ...(path && { path }) };
  return new HeadraceError(code, `${subject} ${problem}`, details);
}
