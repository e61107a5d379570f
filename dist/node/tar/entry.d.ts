import type { Flow } from "../../core/index.js";
// @ts-types="../archive/entry.d.ts"
import type { ArchiveEntry } from "../archive/entry.js";
/** A file, folder or link in a tar archive. */
export interface TarEntry extends Omit<ArchiveEntry, "type"> {
    /**
     * A `"hardlink"` is a further name for an earlier entry. `"other"` is a device or a named pipe.
     */
    readonly type: "file" | "directory" | "symlink" | "hardlink" | "other";
    /**
     * Where a symlink points, or the `name` of the entry that a hard link shares its content with.
     */
    readonly target?: string;
    /**
     * The content, which for a symlink is its target. It can be read once, and only until the next
     * entry is asked for. Any other read fails with a `TypeError`, and so does that of a hard link.
     */
    read(): Flow<Uint8Array>;
}
