// The checks on the text of an entry's name and of a symlink's target.
import { describe } from "@headrace/core/internal";
import { mayEscape, segmentsOf } from "../io/paths/containment.ts";
import { unsafePath } from "./errors.ts";

/** No system takes a longer path. */
export const MAX_PATH_LENGTH = 4096;

const ABSOLUTE = /^(?:[/\\]|[a-z]:[/\\])/i;

/**
 * An entry's name as a relative path with forward slashes and no `.` or `..` in it, so that it can
 * be joined to a folder. The folder itself is "".
 */
export function normalizeName(stored: string): string {
  const name = segmentsOf(stored).join("/");
  // Some services list the top of the archive as "/", which is absolute but harmless.
  if ((ABSOLUTE.test(stored) && name !== "") || mayEscape(name)) {
    throw unsafePath(stored, "has a name that could lead outside the folder");
  }
  return name;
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
  const segments = segmentsOf(target);
  const ups = segments.lastIndexOf("..") + 1;
  const fits = (segment: string, index: number) =>
    index < ups ? segment === ".." : !mayEscape(segment);
  if (target && !ABSOLUTE.test(target) && ups <= depth && segments.every(fits)) return segments;
  const problem = `is a symlink to ${describe(target)}, which could lead outside the folder`;
  throw unsafePath(name, problem);
}
