import { realpath, stat } from "node:fs/promises";
import { relative } from "node:path";
import { mayEscape, pathBelow, segmentsOf } from "../../io/paths/containment.ts";
import { checkPath, type PathLike, pathIn } from "../../io/paths/path.ts";
import { codeOf } from "../../system/system-error.ts";

/**
 * A file to serve. `real` is the path to open, with its links resolved if there is a root. `path`
 * is the path that was asked for, which gives the media type and appears in errors.
 */
export interface Located {
  path: string;
  real: string;
}

/**
 * Finds the file that `asked` names under the `root` of `fileResponse`. Returns `undefined` if that
 * file may not be served, and throws the system's error if it is missing.
 */
export async function locate(
  asked: PathLike,
  root: string,
  dotfiles: boolean,
): Promise<Located | undefined> {
  const name = typeof asked === "string" ? pathOfUrl(asked) : await relativeToRoot(root, asked);
  // A name that is empty or ends in a slash means a folder.
  if (mayEscape(name) || /(^|[/\\])$/.test(name)) return;
  if (!dotfiles && segmentsOf(name).some(isHidden)) return;
  const path = pathIn(root, name);
  const [realRoot, real] = await Promise.all([realpath(root), realFile(path)]);
  return pathBelow(realRoot, real) ? { path, real } : undefined;
}

/**
 * `realpath` with retries. On Bun 1.5, `realpath` reports a file as missing if the file is replaced
 * during the call.
 */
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
  // A path that does not look as if it is below the root may still be, by way of a symlink. So in
  // that case the real paths are compared.
  return pathBelow(root, path) || relative(await realpath(root), await realFile(path));
}

/** The decoded path of a request's URL, which may be given with or without its origin. */
function pathOfUrl(url: string): string {
  const path = url.replace(/^https?:\/\/[^/?]*/i, "").split("?", 1)[0]!;
  try {
    return decodeURIComponent(path);
  } catch {
    // A name with an invalid escape is used as it is. A router may have decoded it already, as with
    // "100%.txt".
    return path;
  }
}

function isHidden(part: string): boolean {
  return part.startsWith(".") && part !== ".well-known";
}
