import type { Stats } from "node:fs";
import { lstat, readlink, realpath, stat } from "node:fs/promises";
import { dirname, isAbsolute, resolve, sep } from "node:path";
import { naming, systemError, tolerate } from "./system-error.ts";

/** Where a write to a path ends up. */
export interface Target {
  /** As the caller gave it. */
  path: string;
  /** Absolute, and past any symlinks, so that renaming onto it leaves them as they are. */
  real: string;
  /** Of what is there now, if anything is. */
  stats: Stats | undefined;
  /** A device, a FIFO or an open descriptor such as `/dev/stdout`, which a rename would not reach. */
  special: boolean;
}

const DESCRIPTORS = /^\/(dev|proc\/.+)\/fd$/;

/** Only `"replace"` goes through a symlink. For the others, a link takes up its name as a file does. */
export async function findTarget(
  path: string,
  exists: "replace" | "fail" | "number" = "replace",
): Promise<Target> {
  if (path.endsWith("/") || path.endsWith(sep)) throw systemError("EISDIR", path);
  const real = absolute(path);
  if (exists === "number") return { path, real, stats: undefined, special: false };
  try {
    const found = await lstat(real).catch(tolerate("ENOENT"));
    if (found && exists === "fail") throw systemError("EEXIST", path);
    const isLink = found?.isSymbolicLink();
    const stats = isLink ? await stat(real).catch(tolerate("ENOENT")) : found;
    if (stats?.isDirectory()) throw systemError("EISDIR", path);
    if (stats && !stats.isFile()) return { path, real, stats, special: true };
    const end = isLink ? await endOfLinks(real) : real;
    return { path, real: end ?? real, stats, special: end === undefined };
  } catch (error) {
    throw naming(error, path);
  }
}

/** Leaves `..` for the system to resolve, since it may come after a symlink. */
function absolute(path: string, base?: string): string {
  if (!path.includes("..")) return resolve(base ?? "", path);
  return isAbsolute(path) ? path : `${resolve(base ?? "")}${sep}${path}`;
}

/** Unlike `realpath`, this follows a dangling link too. A loop has failed `stat` before. */
async function endOfLinks(start: string): Promise<string | undefined> {
  for (let path = start; ; ) {
    const next = await readlink(path).catch(tolerate("EINVAL", "ENOENT"));
    if (next === undefined) return path;
    const folder = await realpath(dirname(path));
    if (DESCRIPTORS.test(folder)) return undefined;
    path = absolute(next, folder);
  }
}
