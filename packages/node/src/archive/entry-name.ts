// The checks on the text of an entry's name and of a symlink's target.
import { sep } from "node:path";
import { describe } from "@headrace/core/internal";
import { mayEscape, segmentsOf } from "../io/paths/containment.ts";
import { entryError, unsafePath } from "./errors.ts";

/** No system takes a longer path. */
export const MAX_PATH_LENGTH = 4096;

const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;

/**
 * An entry's name as a relative path with forward slashes and no `.` or `..` in it, so that it can
 * be joined to a folder. The folder itself is "".
 */
export function normalizeName(stored: string): string {
  const name = segmentsOf(stored).join("/");
  if (isUnsafe(stored, name)) throw unsafeName(stored);
  return name;
}

/**
 * `normalizeName` for a format in which a backslash is a character like any other, as in systemd's
 * `a\x2db.slice`. It still refuses what would be unsafe on Windows. For the target of a hard link,
 * pass the name of that `link`.
 */
export function normalizeUnixName(stored: string, link?: string): string {
  const name = systemSegmentsOf(stored).join("/");
  if (!isUnsafe(stored, name)) return name;
  throw link === undefined ? unsafeName(stored) : unsafeLink(link, "hard link", stored);
}

function isUnsafe(stored: string, normalized: string): boolean {
  // Some services list the top of the archive as "/", which is absolute but harmless.
  return (ABSOLUTE.test(stored) && normalized !== "") || mayEscape(normalized);
}

/** The names in a path, as this system separates them. */
function systemSegmentsOf(path: string): string[] {
  if (sep !== "/") return segmentsOf(path);
  return path.split("/").filter((segment) => segment !== "" && segment !== ".");
}

/** The folder that a name lies in: "" at the top. For a name that ends in `/`, that folder itself. */
export function parentOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf("/"), 0));
}

/**
 * The segments of a symlink's target, for a link that is `depth` folders down. They may go up first,
 * and then only down: in `a/../b`, `a` may itself be a link, and then `..` could end up anywhere.
 */
export function linkSegments(name: string, target: string, depth: number): string[] {
  const staysInside = (segments: string[]) => {
    const ups = segments.lastIndexOf("..") + 1;
    const fits = (segment: string, index: number) =>
      index < ups ? segment === ".." : !mayEscape(segment);
    return ups <= depth && segments.every(fits);
  };
  // The target must be safe whether or not a backslash separates names.
  const segments = systemSegmentsOf(target);
  const isRelative = target !== "" && !ABSOLUTE.test(target);
  if (isRelative && staysInside(segments) && staysInside(segmentsOf(target))) return segments;
  throw unsafeLink(name, "symlink", target);
}

function unsafeName(stored: string): Error {
  return unsafePath(stored, "has a name that could lead outside the folder");
}

function unsafeLink(name: string, kind: string, target: string): Error {
  const problem =
    `is a ${kind} to ${describe(target)}, which could lead outside the folder. ` +
    "If you trust the archive, leave that entry out with filter.";
  return entryError("ERR_UNSAFE_PATH", name, problem);
}
