import { Buffer } from "node:buffer";
import { type Stats } from "node:fs";
import { HeadraceError } from "../../../core/index.js";
/** A path, or a `file:` URL. */
export type PathLike = string | URL;
/**
 * Validates a path argument, and returns it as a string. A string that starts with `file://` counts
 * as a URL, because `import.meta.resolve` returns its URLs as strings.
 */
export declare function checkPath(name: string, value: unknown): string;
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
export declare function absolutePath(path: string): string;
/**
 * For a call that waits between resolving `path` and making its folders. Returns a function that
 * tells whether the working folder has been renamed since, in which case `path` must be resolved
 * anew. For an absolute path there is nothing to watch, and the result is `undefined`.
 */
export declare function watchWorkingFolder(path: string): (() => boolean) | undefined;
/**
 * `folder` with a final separator, to put names after. A `..` stays, since it may follow a symlink.
 */
export declare function prefixOf(folder: string): string;
/**
 * `join`, except that a `..` in `folder` is left for the system to resolve. `name` must hold no
 * `..`.
 */
export declare function pathIn(folder: string, name: string): string;
/** The path without symlinks that `path` has, or will have once it and its folders are made. */
export declare function realPathToBe(path: string): Promise<string>;
/** Whether two names are one file, be it by a symlink, a hard link or a bind mount. */
export declare function isSameFile(a: Stats, b: Stats): boolean;
/** A key for a `Map` or a `Set` of files. Two keys are equal exactly if `isSameFile` is true. */
export declare function fileId({ dev, ino }: Stats): string;
/**
 * Whether a name may have been decoded wrongly. The runtimes put U+FFFD for the bytes of a name
 * that are not UTF-8. This is only a hint, since a name may also really contain that character.
 */
export declare function mayBeGarbled(name: string): boolean;
/**
 * Decodes a name's bytes, or returns `undefined` if they are not UTF-8. A string with replacement
 * characters would name another file.
 */
export declare function textOf(name: Buffer | string): string | undefined;
/**
 * Deno 2 cannot return a name that is not UTF-8 from `readlink` or `realpath`, and fails without an
 * error code. That is by design: https://github.com/denoland/deno/issues/627
 */
export declare function isNotUtf8Error(error: unknown): boolean;
export declare function notUtf8(path: string, subject: string, advice: string): HeadraceError;
