import { HeadraceError } from "@headrace/core";
import { Clock, nextTurn } from "@headrace/core/internal";
import {
  type Entry,
  ERR_ENCRYPTED_CENTRAL_DIRECTORY,
  ERR_SPLIT_ZIP_FILE,
  type Reader,
  WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
  ZipReader,
} from "@zip.js/zip.js/lib/zip-core-reader.js";
import type { ArchiveFile } from "./archive-file.ts";
import { normalizeName } from "./entry-name.ts";
import { DAMAGED, entryError, unsafePath } from "./errors.ts";
import type { ZipSettings } from "./options.ts";

/** What we keep of an entry in the archive's directory. zip.js's own object is many times larger. */
export interface Listing {
  name: string;
  type: "file" | "directory" | "symlink";
  size: number;
  modifiedAt: number;
  /** Absent where the archive was made on a system without modes. */
  mode: number | undefined;
  encrypted: boolean;
  method: number;
  crc: number;
  storedSize: number;
  /** Where the entry's header starts, and where the next thing in the archive does. */
  start: number;
  end: number;
}

// The directory is read in one piece, so its size needs a limit before any entry can be counted.
const ROOM_PER_ENTRY = 512;
const LEAST_ROOM = 16 * 1024 * 1024;

/** Lists an archive, and refuses it whole if any name is unsafe. */
export async function readDirectory(file: ArchiveFile, settings: ZipSettings): Promise<Listing[]> {
  const { maxEntries, encoding, signal } = settings;
  const room = Math.max(LEAST_ROOM, maxEntries * ROOM_PER_ENTRY);
  const source = {
    size: file.size,
    async readUint8Array(start: number, length: number) {
      signal?.throwIfAborted();
      if (Math.min(length, file.size - start) > room) throw tooManyEntries(maxEntries);
      const { buffer, byteOffset, byteLength } = await file.read(start, start + length);
      return new Uint8Array(buffer, byteOffset, byteLength);
    },
  } as Reader<unknown>;
  const reader = new ZipReader(source, {
    filenameValidation: "tolerant",
    ...(encoding && { filenameEncoding: encoding }),
  });
  const clock = new Clock();
  const listings: Listing[] = [];
  try {
    for await (const entry of reader.getEntriesGenerator()) {
      if (listings.push(listingOf(entry, file.size)) > maxEntries) throw tooManyEntries(maxEntries);
      if (clock.due()) await nextTurn();
      signal?.throwIfAborted();
    }
  } catch (error) {
    signal?.throwIfAborted();
    throw explained(error as Error, file);
  }
  // zip.js stops at the count that the archive gives, so one that is too low would hide entries.
  if (reader.warnings?.some(({ reason }) => reason === WARNING_TRAILING_CENTRAL_DIRECTORY_DATA)) {
    throw new HeadraceError(
      "ERR_PARSE",
      `${file.label} has more in its directory than the ${listings.length} entries that it counts. ${DAMAGED}`,
      file.path === undefined ? {} : { path: file.path },
    );
  }
  keepApart(listings);
  return listings.filter(({ name }) => name !== "/");
}

function listingOf(entry: Entry, archiveSize: number): Listing {
  const path = normalizeName(entry.filename);
  // Attributes alone make no folder of an entry that has content.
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
  };
}

/** Entries that share their data are how a small archive unpacks to terabytes. */
function keepApart(listings: Listing[]): void {
  const inOrder = listings.toSorted((a, b) => a.start - b.start);
  for (const [index, listing] of inOrder.entries()) {
    listing.end = inOrder[index + 1]?.start ?? listing.end;
    if (listing.start < 0 || listing.start + listing.storedSize >= listing.end) {
      throw entryError("ERR_PARSE", listing.name, `overlaps what follows it. ${DAMAGED}`);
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

function explained(cause: Error, { label, path }: ArchiveFile): Error {
  // Ours and the system's have a code. zip.js tells its own apart by their message alone.
  if ("code" in cause) return cause;
  const details = { cause, ...(path && { path }) };
  const unsupported = (problem: string) =>
    new HeadraceError("ERR_UNSUPPORTED", `${label} ${problem}`, details);
  if (cause.message === ERR_SPLIT_ZIP_FILE) {
    return unsupported("is one part of a split archive. Join the parts first: zip -s 0.");
  }
  if (cause.message === ERR_ENCRYPTED_CENTRAL_DIRECTORY) {
    return unsupported("is encrypted. Decrypt it with another tool first.");
  }
  return new HeadraceError(
    "ERR_PARSE",
    `${label} is not a whole ZIP archive. It is another kind of file, cut short or damaged.`,
    details,
  );
}
