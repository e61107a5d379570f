import { realpath, stat } from "node:fs/promises";
import { relative } from "node:path";
import { mayEscape, pathBelow, segmentsOf } from "../../io/paths/containment.ts";
import { checkPath, type PathLike, pathIn } from "../../io/paths/path.ts";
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
  const name = typeof asked === "string" ? pathOfUrl(asked) : await relativeToRoot(root, asked);
  if (mayEscape(name) || /(^|[/\\])$/.test(name)) return;
  if (!dotfiles && segmentsOf(name).some(isHidden)) return;
  const path = pathIn(root, name);
  const [realRoot, real] = await Promise.all([realpath(root), realFile(path)]);
  return pathBelow(realRoot, real) ? { path, real } : undefined;
}

/** On Bun 1.5, `realpath` reports a file as missing if it is replaced during the call. */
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

/** The relative path from `root` to a file that the server itself names by a `file:` URL. */
async function relativeToRoot(root: string, file: URL): Promise<string> {
  const path = checkPath("path", file);
  // If the text does not show it to be below the root, the two may reach one folder by different links.
  return pathBelow(root, path) || relative(await realpath(root), await realFile(path));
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
  return part.startsWith(".") && part !== ".well-known";
}
