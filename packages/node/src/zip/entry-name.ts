import process from "node:process";
import { describe } from "@headrace/core/internal";
import { unsafePath } from "./errors.ts";

const WINDOWS = process.platform === "win32";

/**
 * An entry's name as a relative path with forward slashes and no `.` or `..` in it, so that it can
 * be joined to a folder. The folder itself is "".
 */
export function normalizeName(stored: string): string {
  const segments = segmentsOf(stored);
  // Some services list the archive's own top as "/".
  if ((isAbsolute(stored) && segments.length > 0) || segments.some(isUnsafeSegment)) {
    throw unsafePath(stored, "has a name that could lead outside the folder");
  }
  return segments.join("/");
}

/**
 * The steps of a symlink's target, for a link that is `depth` folders down. They may go up first,
 * and then only down: after a name that is itself a link, `..` could end up anywhere.
 */
export function linkSteps(name: string, target: string, depth: number): string[] {
  const steps = segmentsOf(target);
  const ups = steps.lastIndexOf("..") + 1;
  const fits = (step: string, index: number) =>
    index < ups ? step === ".." : !isUnsafeSegment(step);
  if (target !== "" && !isAbsolute(target) && ups <= depth && steps.every(fits)) return steps;
  throw unsafePath(
    name,
    `is a symlink to ${describe(target)}, which could lead outside the folder`,
  );
}

function segmentsOf(path: string): string[] {
  return path.split(/[/\\]/).filter((segment) => segment !== "" && segment !== ".");
}

function isAbsolute(path: string): boolean {
  return /^(?:[/\\]|[a-z]:[/\\])/i.test(path);
}

function isUnsafeSegment(segment: string): boolean {
  // To Windows, a colon means a drive or a hidden stream, and ".. " is "..".
  return segment === ".." || segment.includes("\0") || (WINDOWS && /:|^[. ]+$/.test(segment));
}
