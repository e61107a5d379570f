// Which file a path means is for the system to say, and the path's text is a poor guide. `link/..`
// is the parent of where the link leads, `process.cwd()` goes stale when the folder is renamed, and
// a name that is not UTF-8 has no string at all. So no caller's path goes through `path.resolve`:
//
//   to keep a path for later, or as a key    absolutePath
//   to learn what a write would replace      findTarget, in target.ts
//   to name something in a folder            pathIn, or prefixOf for many
//   to resolve a path that may not exist yet realPathToBe
//   to keep a name inside a folder           mayEscape and pathBelow, in containment.ts
//   to tell whether two names are one file   isSameFile
import { Buffer } from "node:buffer";
import { existsSync, realpathSync, type Stats } from "node:fs";
import { realpath } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, normalize, resolve, sep } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { HeadraceError } from "@headrace/core";
import { badType, is } from "@headrace/core/internal";
import { isDeno, mayAccess } from "../../system/runtime.ts";
import { codeOf, withPath } from "../../system/system-error.ts";

/** A path, or a `file:` URL. */
export type PathLike = string | URL;

/**
 * Validates a path argument, and returns it as a string. A string that starts with `file://` counts
 * as a URL, because `import.meta.resolve` returns its URLs as strings.
 */
export function checkPath(name: string, value: unknown): string {
  const text = is.url(value) ? value.href : value;
  if (typeof text !== "string" || text === "") throw badType(name, "a path or a file: URL", value);
  const path = text.startsWith("file://") ? fileURLToPath(text) : text;
  // Missing folders are created, so "s3://bucket/key" would quietly become a local file.
  const scheme =
    is.url(value) && path === text ? value.protocol : /^[a-z][a-z\d+.-]+:\/\//i.exec(path)?.[0];
  if (scheme) {
    const advice = /^https?:/i.test(scheme) ? " To read from the web, use fetchStream(url)." : "";
    throw new TypeError(
      `${name} must be a path or a file: URL, but it starts with "${scheme}".${advice}`,
    );
  }
  if (path.includes("\0")) throw badType(name, "a path without NUL characters", value);
  return path;
}

// Splits a path after its last `..`: "/a/../b/../c" gives "/a/../b/.." and "/c".
const UP_TO_LAST_PARENT = /^(.*\/\.\.)(\/.*|)$/s;

/**
 * Returns a path that leads where `path` leads now, whatever the working folder is later. `a`,
 * `./a` and `sub/../a` all give the same result. Symlinks stay in it, except before a `..`. Never
 * throws.
 *
 * Two things may be left for the system to resolve. A `..` stays if the folder before it is
 * missing. And the result starts with "." if the working folder is gone, out of reach or not named
 * in UTF-8. So the result is fit for `dirname` and `basename`, but not for `join` or `resolve`,
 * which would resolve these by their text.
 */
export function absolutePath(path: string): string {
  // Windows itself resolves `..` by the text, and lets nobody rename a working folder.
  if (process.platform === "win32") return resolve(path);
  const whole = isAbsolute(path) ? path : `${workingFolder()}/${path}`;
  const [, head, tail] = (whole.includes("..") && UP_TO_LAST_PARENT.exec(whole)) || [];
  if (head === undefined) return normalizeWithoutEndSlash(whole);
  const folder = mayAccess("read", head) ? usableName(() => realpathSync.native(head)) : undefined;
  return folder === undefined ? whole : normalizeWithoutEndSlash(folder + tail);
}

function normalizeWithoutEndSlash(path: string): string {
  return normalize(path).replace(/(?<=.)\/$/s, "");
}

function workingFolder(): string {
  // Node (seen on 20, 24 and 26) and Bun 1.5 cache `process.cwd()` until the next `chdir`, so it is
  // wrong after a rename. Deno 2.9 asks the system each time, and would want a permission for
  // `realpath`.
  return usableName(() => (isDeno ? process.cwd() : realpathSync.native("."))) ?? ".";
}

/**
 * For a call that waits between resolving `path` and making its folders. Returns a function that
 * tells whether the working folder has been renamed since, in which case `path` must be resolved
 * anew. For an absolute path there is nothing to watch, and the result is `undefined`.
 */
export function watchWorkingFolder(path: string): (() => boolean) | undefined {
  if (isAbsolute(path)) return undefined;
  const folder = workingFolder();
  return () => mayAccess("read", folder) && !existsSync(folder);
}

/**
 * Returns the folder path that `ask` gives, or `undefined` if `ask` throws, or if that path may be
 * garbled or does not exist.
 */
function usableName(ask: () => string): string | undefined {
  try {
    const name = ask();
    return !mayBeGarbled(name) && (!mayAccess("read", name) || existsSync(name)) ? name : undefined;
  } catch {
    return undefined;
  }
}

const PARENT = /(^|[/\\])\.\.([/\\]|$)/;

/**
 * `folder` with a final separator, to put names after. A `..` stays, since it may follow a symlink.
 */
export function prefixOf(folder: string): string {
  if (PARENT.test(folder)) return folder.endsWith(sep) ? folder : folder + sep;
  return join(folder, sep).replace(/^\.[/\\]$/, "");
}

/**
 * `join`, except that a `..` in `folder` is left for the system to resolve. `name` must hold no
 * `..`.
 */
export function pathIn(folder: string, name: string): string {
  return PARENT.test(folder) ? prefixOf(folder) + join(".", name) : join(folder, name);
}

/** The path without symlinks that `path` has, or will have once it and its folders are made. */
export async function realPathToBe(path: string): Promise<string> {
  try {
    const bytes = await realpath(path, "buffer");
    const real = textOf(bytes);
    if (real !== undefined) return real;
  } catch (error) {
    if (codeOf(error) === "ENOENT" && dirname(path) !== path) {
      return join(await realPathToBe(dirname(path)), basename(path));
    }
    if (!isNotUtf8Error(error)) throw withPath(error, path);
  }
  throw notUtf8(path, `${path} leads into a folder whose name`, "Rename that folder.");
}

/** Whether two names are one file, be it by a symlink, a hard link or a bind mount. */
export function isSameFile(a: Stats, b: Stats): boolean {
  return a.dev === b.dev && a.ino === b.ino;
}

/** A key for a `Map` or a `Set` of files. Two keys are equal exactly if `isSameFile` is true. */
export function fileId({ dev, ino }: Stats): string {
  return `${dev}:${ino}`;
}

/**
 * Whether a name may have been decoded wrongly. The runtimes put U+FFFD for the bytes of a name
 * that are not UTF-8. This is only a hint, since a name may also really contain that character.
 */
export function mayBeGarbled(name: string): boolean {
  return name.includes("\ufffd");
}

/**
 * Decodes a name's bytes, or returns `undefined` if they are not UTF-8. A string with replacement
 * characters would name another file.
 */
export function textOf(name: Buffer | string): string | undefined {
  // Deno's `readlink` returns a string even when it is asked for a buffer (seen on 2.9).
  if (typeof name === "string") return name;
  const text = name.toString();
  return Buffer.from(text).equals(name) ? text : undefined;
}

/**
 * Deno 2 cannot return a name that is not UTF-8 from `readlink` or `realpath`, and fails without an
 * error code. That is by design: https://github.com/denoland/deno/issues/627
 */
export function isNotUtf8Error(error: unknown): boolean {
  return isDeno && is.error(error) && error.message.includes("not valid UTF-8");
}

export function notUtf8(path: string, subject: string, advice: string): HeadraceError {
  return new HeadraceError("ERR_ENCODING", `${subject} is not valid UTF-8. ${advice}`, { path });
}
