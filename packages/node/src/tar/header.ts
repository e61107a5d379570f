// Turns a header block, and the extended headers before it, into what we keep of an entry.
import { Buffer, isUtf8 } from "node:buffer";
import type { EntryHeader } from "../archive/entry.ts";
import { normalizeUnixName } from "../archive/entry-name.ts";
import { DAMAGED, entryError, unsafePath } from "../archive/errors.ts";
import { bytesIn, FIELDS, numberIn, textIn, USTAR_MAGIC } from "./block.ts";
import type { TarEntry } from "./entry.ts";
import { decimal, lookUp, milliseconds, type PaxRecord } from "./pax.ts";

export type TarHeader = EntryHeader<TarEntry["type"]>;

/** What the extended headers before an entry say about it. */
export interface Extensions {
  records: PaxRecord[];
  /** GNU's format has a kind of header for each of these, where pax has a record. */
  longName?: Buffer;
  longTarget?: Buffer;
}

/** Decodes names in the code page of the `encoding` option. `undefined` means UTF-8. */
export type NameDecoder = { decode(bytes: Uint8Array): string } | undefined;

// The entry type for each value of a header's type field. POSIX asks that any other value is read
// as a file. 3 and 4 are devices, 6 is a named pipe, and "D" is a folder in an incremental backup.
const TYPES: Record<string, TarHeader["type"]> = {
  1: "hardlink",
  2: "symlink",
  3: "other",
  4: "other",
  5: "directory",
  6: "other",
  D: "directory",
};

/** The furthest from 1970 that a `Date` can be, in milliseconds. */
const MAX_DATE = 8.64e15;

/**
 * Parses a tar header. `storedSize` is the number of bytes that follow the header in the archive,
 * without the padding. A file's `header.size` is left at 0: `TarParser` sets it once it knows
 * whether the file is sparse.
 */
export function parseHeader(
  block: Buffer,
  { records, longName, longTarget }: Extensions,
  decoder: NameDecoder,
): { header: TarHeader; storedSize: number } {
  const paxName = lookUp(records, "GNU.sparse.name") ?? lookUp(records, "path");
  const stored = decodeName(paxName, longName ?? nameIn(block), decoder);
  const flag = textIn(block, FIELDS.type);
  if (flag === "M") {
    const problem = "continues a file from another volume. Extract the volumes with tar -M.";
    throw entryError("ERR_UNSUPPORTED", stored, problem);
  }

  const [paxSize, paxTime] = [lookUp(records, "size"), lookUp(records, "mtime")];
  const size = paxSize ? decimal(paxSize) : numberIn(block, FIELDS.size);
  const modifiedAt = paxTime ? milliseconds(paxTime) : numberIn(block, FIELDS.mtime) * 1000;
  const mode = numberIn(block, FIELDS.mode);
  if (!(Number.isSafeInteger(size) && size >= 0 && Math.abs(modifiedAt) <= MAX_DATE && mode >= 0)) {
    throw entryError("ERR_PARSE", stored, `has an impossible size, time or mode. ${DAMAGED}`);
  }

  // The v7 format has no type for a folder, and marks one only by its final slash.
  const type = TYPES[flag] ?? (stored.endsWith("/") && size === 0 ? "directory" : "file");
  const path = normalizeUnixName(stored);
  if (path === "" && type !== "directory") throw unsafePath(stored, "is a file with no name");
  const name = type === "directory" ? `${path}/` : path;
  const header: TarHeader = { name, type, size: 0, modifiedAt, mode: mode & 0o777 };
  if (type === "symlink" || type === "hardlink") {
    const plainTarget = longTarget ?? bytesIn(block, FIELDS.target);
    const target = decodeName(lookUp(records, "linkpath"), plainTarget, decoder);
    header.target = type === "symlink" ? target : normalizeUnixName(target, name);
    if (type === "symlink") header.size = Buffer.byteLength(target);
  }
  // Some writers give a folder or a link the size that it has on disk, though no content follows.
  return { header, storedSize: type === "file" || flag === "D" ? size : 0 };
}

function nameIn(block: Buffer): Buffer {
  const name = bytesIn(block, FIELDS.name);
  const prefix = bytesIn(block, FIELDS.prefix);
  if (prefix.length === 0 || textIn(block, FIELDS.magic) !== USTAR_MAGIC) return name;
  return Buffer.concat([prefix, Buffer.from("/"), name]);
}

/**
 * A pax record should be UTF-8 whatever the system's code page was, but not every writer converts.
 */
function decodeName(fromPax: Buffer | undefined, plain: Buffer, decoder: NameDecoder): string {
  const bytes = fromPax ?? plain;
  if ((fromPax || !decoder) && isUtf8(bytes)) return bytes.toString();
  if (decoder) return decoder.decode(bytes);
  const problem =
    'has a name that is not UTF-8. Pass the code page of the names, such as { encoding: "latin1" }.';
  throw entryError("ERR_ENCODING", bytes.toString(), problem);
}
