import { realpath, stat } from "node:fs/promises";
import { isAbsolute, relative, sep } from "node:path";
import { checkPath, type PathLike, pathIn } from "../../io/path.ts";
import { codeOf } from "../../system/system-error.ts";

/** A file to serve. `real` is the path to open, and `path` the one that names it. */
export interface Located {
  path: string;
  real: string;
}

/** Finds what `asked` names under `root`, or nothing if that may not be served. */
export async function locate(
  asked: PathLike,
  root: string,
  dotfiles: boolean,
): Promise<Located | undefined> {
  const name = typeof asked === "string" ? pathOfUrl(asked) : await wayFrom(root, asked);
  // A backslash parts names on Windows. It does so here on every system, so that all judge alike.
  const parts = name.split(/[/\\]/);
  if (name.includes("\0") || parts.includes("..") || parts.at(-1) === "") return;
  if (!dotfiles && parts.some(isHidden)) return;
  const path = pathIn(root, name);
  const [realRoot, real] = await Promise.all([realpath(root), realFile(path)]);
  return isInside(realRoot, real) ? { path, real } : undefined;
}

/** Whether `path` is below `folder`, going by their names alone. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== "" && way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** Bun's `realpath` reports a file as missing if it is replaced during the call. */
async function realFile(path: string, retries = 10): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT" || retries === 0) throw error;
    // A file that is really missing fails here.
    await stat(path);
    return realFile(path, retries - 1);
  }
}

async function wayFrom(root: string, file: URL): Promise<string> {
  const path = checkPath("path", file);
  // The two may reach one folder by different links.
  return isInside(root, path)
    ? relative(root, path)
    : relative(await realpath(root), await realFile(path));
}

function pathOfUrl(url: string): string {
  const path = url.replace(/^https?:\/\/[^/?]*/i, "").split("?", 1)[0]!;
  try {
    return decodeURIComponent(path);
  } catch {
    // As in "100%.txt", which a router has decoded already.
    return path;
  }
}

function isHidden(part: string): boolean {
  return part.startsWith(".") && part !== "." && part !== ".well-known";
}
