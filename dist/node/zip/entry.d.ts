import type { Flow } from "../../core/index.js";
// @ts-types="../archive/entry.d.ts"
import type { ArchiveEntry } from "../archive/entry.js";
/** A file, folder or symlink in an archive. */
export interface ZipEntry extends ArchiveEntry {
    /** The content, checked against its CRC. Call it at any time, and again, until `close()`. */
    read(): Flow<Uint8Array>;
}
