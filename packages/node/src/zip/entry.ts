import type { Flow } from "@headrace/core";
import type { ArchiveEntry } from "../archive/entry.ts";

/** A file, folder or symlink in an archive. */
export interface ZipEntry extends ArchiveEntry {
  /** The content, checked against its CRC. Call it at any time, and again, until `close()`. */
  read(): Flow<Uint8Array>;
}
