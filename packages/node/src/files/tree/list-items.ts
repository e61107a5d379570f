import type { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { lstat, readlink, stat } from "node:fs/promises";
import { join, normalize, posix } from "node:path";
import { isNotUtf8Error, notUtf8, prefixOf, realPathToBe } from "../../io/paths/path.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { tolerate, withPath } from "../../system/system-error.ts";
import { checkCopy } from "./copy-checks.ts";
import { type GlobOptions, PathFilter } from "./path-filter.ts";
import { walk } from "./walk.ts";

/** A file, folder or link to be copied. */
export interface CopyItem {
  /**
   * The path below the source folder, with `/` between names. It is empty for that folder itself.
   */
  relativePath: string;
  from: string;
  to: string;
  /** `to` as an absolute path, past any symbolic links above it. */
  real: string;
  /** Describes what is at `from`. Below the source folder, a symbolic link is not followed. */
  stats: Stats;
  /** What is at the destination already. */
  existing: Stats | undefined;
  /** The target of a symbolic link, as it is spelled. */
  linkBytes?: Buffer | undefined;
}

type ListOptions = GlobOptions & Pick<WriteSettings, "exists" | "signal">;

/**
 * Lists all that `copyTree` is to copy, each folder before what it holds, and checks that it is
 * safe.
 */
export async function listItems(
  from: string,
  to: string,
  options: ListOptions,
): Promise<CopyItem[]> {
  const { glob, ignore, exists, signal } = options;
  const filter = new PathFilter(options);
  await filter.compile();
  signal?.throwIfAborted();
  const stats = await stat(from);
  const real = await realPathToBe(to);
  const existing = await lstat(real).catch(tolerate("ENOENT"));
  const top: CopyItem = { relativePath: "", from, to, real, stats, existing };

  // These are the folders that are listed already. "." is what `dirname` gives for the source.
  const folders = new Set(["."]);
  const below = await walk(from, { glob, ignore, signal, directories: true })
    .flatMap(({ relativePath, type }) => {
      // A glob may match a file and not the folders above it, which must be copied all the same.
      const paths = [relativePath];
      for (let up = posix.dirname(relativePath); !folders.has(up); up = posix.dirname(up)) {
        folders.add(up);
        paths.unshift(up);
      }
      if (type === "directory") folders.add(relativePath);
      return paths;
    })
    .map((relativePath) => itemFor(top, relativePath), { concurrency: 8 })
    .toArray();
  const items = [top, ...below];
  await checkCopy(items, { filter, exists, signal });
  return items;
}

async function itemFor(top: CopyItem, relativePath: string): Promise<CopyItem> {
  const below = normalize(relativePath);
  const from = prefixOf(top.from) + below;
  const to = prefixOf(top.to) + below;
  const real = join(top.real, below);
  const [stats, existing] = await Promise.all([
    lstat(from),
    lstat(real)
      .catch(tolerate("ENOENT", "ENOTDIR"))
      .catch((error) => Promise.reject(withPath(error, to))),
  ]);
  const linkBytes = stats.isSymbolicLink() ? await textOfLink(from) : undefined;
  return { relativePath, from, to, real, stats, existing, linkBytes };
}

function textOfLink(path: string): Promise<Buffer> {
  return readlink(path, "buffer").catch((error) => {
    if (!isNotUtf8Error(error)) throw error;
    const advice = "Deno cannot copy it, so leave it out with ignore.";
    throw notUtf8(path, `${path} is a symbolic link to a name that`, advice);
  });
}
