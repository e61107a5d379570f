// Keeps a name that comes from outside (a URL, an upload, an archive) inside a folder. That takes
// two checks: `mayEscape` on the name's text, and then `pathBelow` on real paths, since a harmless
// name can still lead out through a symlink.
import { isAbsolute, relative, sep } from "node:path";
import process from "node:process";

/**
 * The names in a path, without `.` and empty ones. A backslash separates names on Windows, and
 * does so here on every system, so that a name is judged alike everywhere.
 */
export function segmentsOf(path: string): string[] {
  return path.split(/[/\\]/).filter((segment) => segment !== "" && segment !== ".");
}

/** Whether joining `name` to a folder could give something other than a path below that folder. */
export function mayEscape(name: string): boolean {
  // To Windows, a colon means a drive or an alternate data stream, and ".. " is the same as "..".
  const unsafe = process.platform === "win32" ? /[\0:]|^[. ]+$/ : /\0|^\.\.$/;
  return segmentsOf(name).some((segment) => unsafe.test(segment));
}

/**
 * The relative path from `folder` down to `path`: "" for the folder itself, and `undefined` for a
 * path outside it. It compares text, so symlinks in both must have been resolved.
 */
export function pathBelow(folder: string, path: string): string | undefined {
  const below = relative(folder, path);
  return below.split(sep, 1)[0] === ".." || isAbsolute(below) ? undefined : below;
}
