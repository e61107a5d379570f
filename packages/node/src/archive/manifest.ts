import { HeadraceError } from "@headrace/core";
import { describe } from "@headrace/core/internal";
import type { WriteSettings } from "../io/write-options.ts";
import { systemError } from "../system/system-error.ts";
import type { ArchiveEntry, EntryHeader } from "./entry.ts";
import { MAX_PATH_LENGTH, parentOf } from "./entry-name.ts";
import { entryError, unsafePath } from "./errors.ts";
import type { ArchiveLimits } from "./limits.ts";

/** The header of an entry that can be extracted. */
export type ExtractedHeader = EntryHeader<ArchiveEntry["type"] | "hardlink">;

type ManifestSettings = ArchiveLimits & Pick<WriteSettings, "exists">;

/**
 * The list of what an extraction is to make. It takes the entries one at a time, and refuses one
 * that clashes with an earlier one. It looks only at headers, and never at the disk.
 */
export class Manifest {
  /** By name, without the final slash. A folder that only its content implies has no header. */
  readonly folders = new Map<string, ExtractedHeader | undefined>();
  /** The files and links, in the archive's order, without those that a later entry replaces. */
  readonly entries = new Set<ExtractedHeader>();
  /** The file or symlink that each hard link is a further name for. */
  readonly originals = new Map<ExtractedHeader, ExtractedHeader>();

  readonly #settings: ManifestSettings;
  readonly #latestByName = new Map<string, ExtractedHeader>();

  constructor(settings: ManifestSettings) {
    this.#settings = settings;
  }

  add(header: ExtractedHeader): void {
    const { name, type } = header;
    const { maxEntries } = this.#settings;
    if (name.length > MAX_PATH_LENGTH) {
      const problem = `has a name of over ${MAX_PATH_LENGTH} characters. Leave it out with filter.`;
      throw entryError("ERR_LIMIT", name, problem, { limit: MAX_PATH_LENGTH });
    }
    for (let up = parentOf(name); up !== "" && !this.folders.has(up); up = parentOf(up)) {
      this.folders.set(up, undefined);
      this.#checkFolderClash(up);
    }
    if (type === "directory") this.folders.set(parentOf(name), header);
    else this.#addFileOrLink(header);
    if (this.folders.size + this.#latestByName.size > maxEntries) throw tooManyEntries(maxEntries);
  }

  /** Frees the index of names, which only `add` needs. No entry may be added after this. */
  finish(): void {
    this.#latestByName.clear();
  }

  #addFileOrLink(header: ExtractedHeader): void {
    const { name } = header;
    const { exists } = this.#settings;
    const earlier = this.#latestByName.get(name);
    if (header.type === "hardlink") this.originals.set(header, this.#originalOf(header));
    if (earlier && exists === "fail") throw systemError("EEXIST", name);
    if (earlier && exists === "replace") {
      if (name.includes("\uFFFD")) throw undecodable(name);
      // An archive that was added to may list a name twice, and the later entry is the newer.
      this.entries.delete(earlier);
    }
    this.entries.add(header);
    this.#latestByName.set(name, header);
    if (this.folders.has(name)) this.#checkFolderClash(name);
  }

  /** A hard link may name only an earlier entry, and never a file that happens to be on disk. */
  #originalOf({ name, target }: ExtractedHeader): ExtractedHeader {
    const named = this.#latestByName.get(target!);
    if (named) return this.originals.get(named) ?? named;
    const problem =
      `is a hard link to ${describe(target)}, which is not among the files extracted before it. ` +
      "With filter, keep both or leave both out.";
    throw entryError("ERR_UNSAFE_PATH", name, problem);
  }

  /** Refuses a file or a link that has the name of a folder. */
  #checkFolderClash(name: string): void {
    const header = this.#latestByName.get(name);
    const type = header && (this.originals.get(header) ?? header).type;
    if (type === "symlink") throw unsafePath(name, "is a symlink that other entries lead through");
    if (type !== "file" || this.#settings.exists === "number") return;
    const problem =
      "is a file, and the archive also has a folder of that name. " +
      'Leave one of them out with filter, or pass { exists: "number" } to give the file another name.';
    throw entryError("ERR_PARSE", name, problem);
  }
}

/** Names that differ only in bytes that could not be decoded are two files, not two versions of one. */
function undecodable(name: string): HeadraceError {
  const problem =
    "has a name that could not be decoded, and would replace another that reads the same. " +
    'Pass the encoding of the names, or { exists: "number" } to keep both.';
  return entryError("ERR_ENCODING", name, problem);
}

function tooManyEntries(limit: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `With the folders that they lie in, the archive's entries are more than the limit of ${limit}. ` +
      "Raise maxEntries to allow it.",
    { limit },
  );
}
