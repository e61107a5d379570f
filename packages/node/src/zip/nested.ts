// A ZIP archive is found from its end, and may have other bytes in front, as a self-extracting one
// does. So when an archive that holds another one is cut short, the last directory in what is left
// is that of the inner archive, and the rest of the outer one passes for a harmless prefix.
import type { ArchiveFile } from "./archive-file.ts";
import { SIGNATURE } from "./format.ts";
import { LOCAL_HEADER_SIZE, localHeaderLength } from "./local-header.ts";

// The longest that a local header can be, with its name and its extra fields.
const MAX_HEADER_LENGTH = LOCAL_HEADER_SIZE + 2 * 0xffff;
// Where a record of the central directory holds the position of its entry.
const OFFSET_FIELD = 42;

/** Whether the archive whose directory is at `directoryOffset` is only an entry of another one. */
export async function isNested(
  file: ArchiveFile,
  headers: readonly { start: number }[],
  directoryOffset: number,
): Promise<boolean> {
  const start = headers.reduce((least, header) => Math.min(least, header.start), directoryOffset);
  if (start < LOCAL_HEADER_SIZE) return false;
  // An inner archive counts positions from its own start. One that counts from the file's is whole.
  const stored = await file.read(
    directoryOffset + OFFSET_FIELD,
    directoryOffset + OFFSET_FIELD + 4,
  );
  if (headers[0] && stored.readUInt32LE(0) === headers[0].start) return false;
  if ((await file.read(0, 4)).readUInt32LE(0) === SIGNATURE.localHeader) return true;
  // The outer archive may have a stub of its own. Then a header that ends right here gives it away.
  const before = await file.read(Math.max(start - MAX_HEADER_LENGTH, 0), start);
  for (let at = 0; at < before.length; at++) {
    if (localHeaderLength(before, at) === before.length - at) return true;
  }
  return false;
}
