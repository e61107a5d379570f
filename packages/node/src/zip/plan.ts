import { HeadraceError } from "@headrace/core";
import { Clock, nextTurn } from "@headrace/core/internal";
import { systemError } from "../system/system-error.ts";
import type { Listing } from "./directory.ts";
import { entryError, unsafePath } from "./errors.ts";
import type { ExtractSettings } from "./options.ts";
import { checkSupported } from "./unpack.ts";

/** What an extraction is to make. */
export interface Plan {
  /** Each after its parent, by its name without the final slash. Not all are listed as entries. */
  folders: Map<string, Listing | undefined>;
  files: Listing[];
  links: Listing[];
}

/** No system takes a longer path. */
export const LONGEST_PATH = 4096;

/** Finds all the faults that the directory alone shows, before anything is written. */
export async function planFor(chosen: Listing[], settings: ExtractSettings): Promise<Plan> {
  const { exists, maxEntries, signal } = settings;
  const folders: Plan["folders"] = new Map();
  const latest = new Map<string, Listing>();
  const clock = new Clock();
  for (const listing of chosen) {
    const { name, type } = listing;
    if (name.length > LONGEST_PATH) {
      const problem = `has a name of over ${LONGEST_PATH} characters. Leave it out with filter.`;
      throw entryError("ERR_LIMIT", name, problem, { limit: LONGEST_PATH });
    }
    addFolders(folders, parentOf(name));
    if (type === "directory") {
      folders.set(parentOf(name), listing);
    } else {
      checkSupported(listing);
      if (exists === "fail" && latest.has(name)) throw systemError("EEXIST", name);
      if (exists === "replace" && latest.has(name) && name.includes("\uFFFD")) throw garbled(name);
      latest.set(name, listing);
    }
    if (folders.size + latest.size > maxEntries) throw tooManyFolders(maxEntries);
    if (clock.due()) await nextTurn();
    signal?.throwIfAborted();
  }
  // An archive that was added to may list a name twice, and the later entry is the newer.
  const kept = chosen.filter(
    (listing) => exists === "number" || latest.get(listing.name) === listing,
  );
  const links = kept.filter(({ type }) => type === "symlink");
  const passage = links.find(({ name }) => folders.has(name));
  if (passage) throw unsafePath(passage.name, "is a symlink that other entries lead through");
  const files = kept.filter(({ type }) => type === "file");
  const twin = exists === "number" ? undefined : files.find(({ name }) => folders.has(name));
  if (twin) throw fileAndFolder(twin.name);
  return { folders, files, links };
}

/** The folder that a name lies in: "" at the top. For a name that ends in `/`, that folder itself. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}

function addFolders(folders: Plan["folders"], deepest: string): void {
  const missing: string[] = [];
  for (let name = deepest; name !== "" && !folders.has(name); name = parentOf(name)) {
    missing.push(name);
  }
  for (const name of missing.reverse()) folders.set(name, undefined);
}

function fileAndFolder(name: string): HeadraceError {
  const problem =
    "is a file, and the archive also has a folder of that name. " +
    'Leave one of them out with filter, or pass { exists: "number" } to give the file another name.';
  return entryError("ERR_PARSE", name, problem);
}

/** Names that differ only in bytes that could not be decoded are two files, and not two versions of one. */
function garbled(name: string): HeadraceError {
  const problem =
    "has a name that could not be decoded, and would replace another that reads the same. " +
    'Pass the encoding of the names, or { exists: "number" } to keep both.';
  return entryError("ERR_ENCODING", name, problem);
}

function tooManyFolders(limit: number): HeadraceError {
  return new HeadraceError(
    "ERR_LIMIT",
    `With the folders that they lie in, the archive's entries are more than the limit of ${limit}. ` +
      "Raise maxEntries to allow it.",
    { limit },
  );
}
