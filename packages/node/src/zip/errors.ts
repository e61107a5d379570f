// Errors about a ZIP archive as a whole.
import { type ErrorCode, HeadraceError } from "@headrace/core";
import { DAMAGED } from "../archive/errors.ts";
import type { ArchiveFile } from "./archive-file.ts";

export function notWhole(file: ArchiveFile): HeadraceError {
  const problem = "is not a whole ZIP archive. It is another kind of file, cut short or damaged.";
  return archiveError("ERR_PARSE", file, problem);
}

export function miscounted(file: ArchiveFile, count: number): HeadraceError {
  const problem = `has more in its directory than the ${count} entries that it counts.`;
  return archiveError("ERR_PARSE", file, `${problem} ${DAMAGED}`);
}

export function splitArchive(file: ArchiveFile): HeadraceError {
  const problem = "is one part of a split archive. Join the parts first: zip -s 0.";
  return archiveError("ERR_UNSUPPORTED", file, problem);
}

export function encryptedDirectory(file: ArchiveFile): HeadraceError {
  return archiveError("ERR_UNSUPPORTED", file, "is encrypted. Decrypt it with another tool first.");
}

export function tooManyEntries(limit: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `The archive's directory is too large for the limit of ${limit} entries. ` +
      "Raise maxEntries to allow it.",
    { limit },
  );
}

/** `problem` completes a sentence that begins with the archive's name. */
function archiveError(code: ErrorCode, { path }: ArchiveFile, problem: string): HeadraceError {
  const subject = path === undefined ? "The data" : JSON.stringify(path);
  return new HeadraceError(code, `${subject} ${problem}`, path ? { path } : {});
}
