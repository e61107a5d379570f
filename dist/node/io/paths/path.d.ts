import { Buffer } from "node:buffer";
import { type Stats } from "node:fs";
import { HeadraceError } from "../../../core/index.js";
/** A path, or a `file:` URL. */
export type PathLike = string | URL;
/**
 * Returns the path as a string. `import.meta.resolve` gives its `file:` URLs as strings, so those
 * count.
 */
export declare function checkPath(name: string, value: unknown): string;
/**
 * A path that leads where `path` leads now, whatever the working folder is later. `a`, `./a` and
 * `sub/../a` all give the same one. Symlinks stay in it, except before a `..`. Never throws.
 *
 * What cannot be spelled out is left for the system to resolve: a `..` after a missing folder, or
 * a working folder that is gone, out of reach or not named in UTF-8. So the result is fit for
 * `dirname` and `basename`, but not for `join` or `resolve`.
 */
export declare function absolutePath(path: string): string;
/**
 * For a call that waits between resolving `path` and making its folders. Returns a function that
 * tells whether the working folder has been renamed since, in which case `path` must be resolved anew.
 */
export declare function watchWorkingFolder(path: string): (() => boolean) | undefined;
/** `folder` with a final separator, to put names after. A `..` stays, since it may follow a symlink. */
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
/** The same test as a key, for a `Map` or a `Set` of files. */
export declare function fileId({ dev, ino }: Stats): string;
/**
 * The runtimes put U+FFFD for the bytes of a name that are not UTF-8. A name may also really hold
 * it.
 */
export declare function mayBeGarbled(name: string): boolean;
/** The string for a name's bytes, if they are UTF-8. Any other string would name another file. */
export declare function textOf(name: Buffer | string): string | undefined;
/**
 * Deno 2 cannot return a name that is not UTF-8 from `readlink` or `realpath`, and fails without an
 * error code. That is by design: https://github.com/denoland/deno/issues/627
 */
export declare function isNotUtf8Error(error: unknown): boolean;
export declare function notUtf8(path: string, subject: string, advice: string): HeadraceError;
