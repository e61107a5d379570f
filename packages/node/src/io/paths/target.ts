import type { Stats } from "node:fs";
import { lstat, readlink, realpath, stat } from "node:fs/promises";
import { dirname, isAbsolute, sep } from "node:path";
import { systemError, tolerate, withPath } from "../../system/system-error.ts";
import { absolutePath, isNotUtf8Error, notUtf8, textOf } from "./path.ts";

/** Where a write to a path ends up. */
export interface Target {
  /** The path as the caller gave it. */
  path: string;
  /**
   * An `absolutePath` that does not end in a symlink, so that renaming onto it leaves the links as
   * they are. Temp files and locks go beside it. The folders in it may still be links.
   */
  real: string;
  /** The stats of the file that is there now, if there is one. */
  stats: Stats | undefined;
  /**
   * Whether this is a device, a FIFO or an open descriptor such as `/dev/stdout`. Those must be
   * written in place, since a rename would not reach them.
   */
  special: boolean;
}

const DESCRIPTOR_FOLDER = /^\/(dev|proc\/.+)\/fd$/;
// A path that ends in "/", "." or ".." can only mean a folder.
const FOLDER_ENDING = sep === "/" ? /(^|\/)\.{0,2}$/ : /(^|[/\\])\.{0,2}$/;

/**
 * Looks up what a write to `path` would replace, and fails early on a folder or a name that is
 * taken.
 *
 * Only `exists: "replace"` follows a symlink. For the others, a link counts as a name that is
 * taken.
 *
 * A link to a name that is not UTF-8 is `ERR_ENCODING`, since nothing can be renamed onto that. A
 * caller that will only open the file says so with `inPlace`, and then gets the link as `real`.
 */
export async function findTarget(
  path: string,
  exists: "replace" | "fail" | "number" = "replace",
  inPlace = false,
): Promise<Target> {
  if (FOLDER_ENDING.test(path)) throw systemError("EISDIR", path);
  const real = absolutePath(path);
  if (exists === "number") return { path, real, stats: undefined, special: false };
  try {
    const found = await lstat(real).catch(tolerate("ENOENT"));
    if (found && exists === "fail") throw systemError("EEXIST", path);
    const isLink = found?.isSymbolicLink();
    const stats = isLink ? await stat(real).catch(tolerate("ENOENT")) : found;
    if (stats?.isDirectory()) throw systemError("EISDIR", path);
    if (stats && !stats.isFile()) return { path, real, stats, special: true };
    const end = isLink ? await endOfLinks(real, inPlace, path) : real;
    return { path, real: end ?? real, stats, special: end === undefined };
  } catch (error) {
    throw withPath(error, path);
  }
}

/**
 * The path that a chain of symlinks ends at, or `undefined` if it leads to an open descriptor.
 * Unlike `realpath`, this follows a dangling link too. The chain cannot be a loop, since the `stat`
 * in `findTarget` would have failed. `given` is the caller's path, for error messages.
 */
async function endOfLinks(
  start: string,
  inPlace: boolean,
  given: string,
): Promise<string | undefined> {
  for (let path = start; ; ) {
    // `undefined` means that `path` is no link (`EINVAL`) or is missing, so the chain ends here.
    const next = await linkText(path).catch(tolerate("EINVAL", "ENOENT"));
    if (next === undefined) return path;
    const folder = dirname(path);
    if (DESCRIPTOR_FOLDER.test(await realpath(folder).catch(() => folder))) return undefined;
    if (next === null) {
      if (inPlace) return path;
      const advice = "Rename that file, or use write() with atomic: false.";
      throw notUtf8(given, `${given} is a symbolic link to a name that`, advice);
    }
    if (FOLDER_ENDING.test(next)) throw systemError("EISDIR", given);
    path = absolutePath(isAbsolute(next) ? next : folder + sep + next);
  }
}

/** The path that a symlink holds, or `null` if that path is not UTF-8. */
export async function linkText(path: string): Promise<string | null> {
  try {
    return textOf(await readlink(path, "buffer")) ?? null;
  } catch (error) {
    if (isNotUtf8Error(error)) return null;
    throw error;
  }
}
