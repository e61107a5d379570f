// What a caller may put into an archive, and the checks that it passes on the way in.
import type { Data } from "@headrace/core";
import { badType, check, describe, kindOf } from "@headrace/core/internal";
import type { WalkEntry } from "../files/tree/walk.ts";
import { segmentsOf } from "../io/paths/containment.ts";
import type { ArchiveEntry } from "./entry.ts";
import { MAX_PATH_LENGTH, normalizeName, parentOf } from "./entry-name.ts";
import { entryError } from "./errors.ts";

/** The time and the permissions of a new entry. With both given, an archive is reproducible. */
export interface EntryAttributes {
  /** When it was last changed. Default: the time on disk, or else when the archive was begun. */
  modified?: Date | undefined;
  /** The permission bits. Default: those on disk, or else `0o644`, and `0o755` for a folder. */
  mode?: number | undefined;
}

/** A new entry that does not come from `walk`. */
export interface DescribedEntry extends EntryAttributes {
  /** A relative path, such as `"reports/may.csv"`. */
  name: string;
  /** The content. A function is called only when the entry's turn comes. Default: empty. */
  data?: Data | (() => Data | Promise<Data>) | undefined;
  /** The size of `data` in bytes, if it is known. Any other size is `ERR_SOURCE_CHANGED`. */
  size?: number | undefined;
  /** What kind of entry it is. Default: a symlink if there is a `target`, a folder if the name ends in `/`, or else a file. */
  type?: ArchiveEntry["type"] | undefined;
  /** What a symlink points to. */
  target?: string | undefined;
}

/** An entry of another archive, from `openZip` or `readTar`. */
export interface RepackedEntry extends Omit<ArchiveEntry, "type"> {
  /** What kind of entry it is. A hard link or a device is `ERR_UNSUPPORTED`. */
  readonly type: ArchiveEntry["type"] | "hardlink" | "other";
}

/** An entry to put into an archive. One from `walk` goes in under its `relativePath`. */
export type NewEntry = (WalkEntry & EntryAttributes) | DescribedEntry | RepackedEntry;

/** A new entry whose fields have been checked. */
export interface CheckedEntry extends Pick<ArchiveEntry, "name" | "type"> {
  /** Where it is on disk, for an entry from `walk`. */
  path: string | undefined;
  size: number | undefined;
  target: string | undefined;
  modifiedAt: number | undefined;
  mode: number | undefined;
}

/** Permissions with the setuid, setgid and sticky bits, and without the file's type. */
export const MODE_BITS = 0o7777;

const TYPES = ["file", "directory", "symlink"] as const;

/** What other libraries call an entry's data. */
const MISTAKEN_FOR_DATA = ["content", "contents", "body", "buffer", "stream", "source", "input"];

/** An entry's `data`. For an entry that comes from `openZip` or `readTar`, that is its content. */
export function dataOf(entry: NewEntry): DescribedEntry["data"] {
  const { data, read } = entry as DescribedEntry & Partial<ArchiveEntry>;
  return data === undefined && typeof read === "function" ? () => read.call(entry) : data;
}

/** Checks the entries of one archive, each by itself and against those before it. */
export class EntryChecker {
  /** By name, without the final slash. A folder is "implied" until it has an entry of its own. */
  readonly #taken = new Map<string, ArchiveEntry["type"] | "implied">();

  check(entry: NewEntry): CheckedEntry {
    if (typeof entry !== "object" || entry === null) {
      throw badType("An entry", "an object such as { name, data }, or one from walk()", entry);
    }
    const given = entry as Partial<Omit<WalkEntry, "type"> & DescribedEntry>;
    const { data, size, target, modified, mode } = given;
    const name = check.string("An entry's name", given.name ?? given.relativePath);
    const field = (key: string) => `The ${key} of the entry ${describe(name)}`;
    const type = typeOf(entry, name);
    if (type !== "symlink" && target !== undefined) {
      throw badType(field("type"), '"symlink", since it has a target', type);
    }
    if (target !== undefined && data !== undefined) {
      throw new TypeError(`The entry ${describe(name)} has both data and a target. Give it one.`);
    }
    // A file may be empty, but not because its content is under a key that is never looked at.
    const misplaced = MISTAKEN_FOR_DATA.find((key) => key in entry);
    if (misplaced && type === "file" && given.path === undefined && dataOf(entry) === undefined) {
      throw new TypeError(
        `The entry ${describe(name)} has ${misplaced} but no data. Rename that key to data.`,
      );
    }
    const normalized = checkName(name);
    this.#reserve(normalized, type);
    // In a name from the disk, a backslash is a character like any other.
    const keepsBackslash = given.name === undefined && name.includes("\\");
    const isOnDisk = given.path !== undefined && data === undefined;
    return {
      name: (keepsBackslash ? name : normalized) + (type === "directory" ? "/" : ""),
      type,
      path: isOnDisk ? check.string(field("path"), given.path) : undefined,
      size: size === undefined ? size : check.integer(field("size"), size),
      target: target === undefined ? target : check.string(field("target"), target),
      modifiedAt: modified === undefined ? modified : checkTime(field("modified"), modified),
      mode: mode === undefined ? mode : check.integer(field("mode"), mode) & MODE_BITS,
    };
  }

  #reserve(name: string, type: ArchiveEntry["type"]): void {
    const earlier = this.#taken.get(name);
    if (earlier === "implied" && type !== "directory")
      throw nameClash(name, `a folder and a ${type}`);
    if (earlier && earlier !== "implied") throw nameClash(name, "two entries");
    this.#taken.set(name, type);
    for (let folder = parentOf(name); folder !== ""; folder = parentOf(folder)) {
      const found = this.#taken.get(folder);
      if (found === "directory" || found === "implied") return;
      if (found) throw nameClash(folder, `a folder and a ${found}`);
      this.#taken.set(folder, "implied");
    }
  }
}

function typeOf(entry: NewEntry, name: string): ArchiveEntry["type"] {
  if (entry.type === "other") {
    const problem = "is a socket, a named pipe or a device. Leave it out with filter.";
    throw entryError("ERR_UNSUPPORTED", name, problem);
  }
  if (entry.type === "hardlink") {
    const problem = "is a hard link, which has no content of its own. Leave it out with filter.";
    throw entryError("ERR_UNSUPPORTED", name, problem);
  }
  if (entry.type !== undefined) {
    return check.choice(`The type of the entry ${describe(name)}`, entry.type, TYPES);
  }
  if ((entry as DescribedEntry).target !== undefined) return "symlink";
  return name.endsWith("/") ? "directory" : "file";
}

/** Refuses what extraction would refuse, and returns the name that extraction would see. */
function checkName(name: string): string {
  if (name.length >= MAX_PATH_LENGTH) {
    const problem = `has a name of ${MAX_PATH_LENGTH} characters or more. Give it a shorter one.`;
    throw entryError("ERR_LIMIT", name, problem, { limit: MAX_PATH_LENGTH });
  }
  if (/\p{Surrogate}/u.test(name)) {
    const problem = "has half a character in its name. Mend the name with toWellFormed().";
    throw entryError("ERR_ENCODING", name, problem);
  }
  try {
    if (segmentsOf(name).length > 0) return normalizeName(name);
  } catch {
    // That error warns of somebody else's archive. This one says how to mend the name.
  }
  const problem =
    'needs a name inside the archive: a relative path without "..", such as "a/b.txt".';
  throw entryError("ERR_UNSAFE_PATH", name, problem);
}

function checkTime(field: string, date: Date): number {
  if (kindOf(date) === "Date" && !Number.isNaN(date.getTime())) return date.getTime();
  throw badType(field, "a valid Date", date);
}

function nameClash(name: string, owners: string): TypeError {
  return new TypeError(
    `The name ${describe(name)} is given to ${owners} in the archive. Rename one, or leave it out.`,
  );
}
