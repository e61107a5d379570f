import type { Stats } from "node:fs";
import { lstat, realpath } from "node:fs/promises";
import { basename, dirname, join, normalize, posix, sep } from "node:path";
import { HeadraceError } from "@headrace/core";
import { naming, tolerate } from "../../io/system-error.ts";
import { type GlobOptions, PathFilter } from "../path-filter.ts";
import { walk } from "../walk.ts";
import { prefixOf } from "./prefix.ts";

/** A file, folder or link to be copied. */
export interface Step {
  from: string;
  to: string;
  /** `to` as an absolute path, past any symbolic links above it. */
  real: string;
  stats: Stats;
  /** What is at the destination already. */
  found: Stats | undefined;
}

type PlanOptions = GlobOptions & { signal: AbortSignal | undefined };

/** All that a tree's copy takes, each folder before what it holds. Refuses what would do harm. */
export async function planCopy(from: string, to: string, options: PlanOptions): Promise<Step[]> {
  const { glob, ignore, signal } = options;
  const filter = new PathFilter(options);
  await filter.compile();
  signal?.throwIfAborted();
  const [source, destination] = await Promise.all([realpath(from), realPlace(to)]);
  const isApart = !isWithin(destination, source) || isLeftOut(filter, source, destination);
  if (!isApart) throw ontoItself(from, to);
  const holdsSource = isWithin(source, destination);

  async function stepFor(relativePath: string): Promise<Step> {
    const real = join(destination, relativePath);
    if (holdsSource && isWithin(real, source)) throw ontoItself(from, to);
    const below = normalize(relativePath);
    const ends = { from: prefixOf(from) + below, to: prefixOf(to) + below };
    const [stats, found] = await Promise.all([
      lstat(join(source, relativePath)).catch((error) => Promise.reject(naming(error, ends.from))),
      lstat(real).catch(tolerate("ENOENT", "ENOTDIR")),
    ]);
    return checked({ ...ends, real, stats, found });
  }

  const folders = new Set(["."]);
  const steps = await walk(from, { glob, ignore, signal, directories: true })
    .flatMap(({ relativePath, type }) => {
      // A glob may match a file and not the folders above it.
      const paths = [relativePath];
      for (let up = posix.dirname(relativePath); !folders.has(up); up = posix.dirname(up)) {
        folders.add(up);
        paths.unshift(up);
      }
      if (type === "directory") folders.add(relativePath);
      return paths;
    })
    .map(stepFor, { concurrency: 8 })
    .toArray();
  const [stats, found] = await Promise.all([
    lstat(source),
    lstat(destination).catch(tolerate("ENOENT")),
  ]);
  return [{ from, to, real: destination, stats, found }, ...steps];
}

function checked(step: Step): Step {
  const { from, to, stats, found } = step;
  if (!stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) {
    const message = `${from} is a socket, a pipe or a device, which cannot be copied. Leave it out with ignore.`;
    throw new HeadraceError("ERR_UNSUPPORTED", message, { path: from });
  }
  if (found?.isSymbolicLink() && !stats.isSymbolicLink()) {
    const message = `${to} is a symbolic link, so the copy of ${from} would land somewhere else. Remove the link, or leave it out with ignore.`;
    throw new HeadraceError("ERR_UNSAFE_PATH", message, { path: to });
  }
  return step;
}

/** The real path of something that may not exist yet. */
async function realPlace(path: string): Promise<string> {
  const real = await realpath(path).catch(tolerate("ENOENT"));
  return real ?? join(await realPlace(dirname(path)), basename(path));
}

function isWithin(path: string, folder: string): boolean {
  return join(path, sep).startsWith(join(folder, sep));
}

/** Whether the walk stays out of a destination that is inside the source. */
function isLeftOut(filter: PathFilter, source: string, destination: string): boolean {
  const names = destination.slice(source.length).split(sep).filter(Boolean);
  return names.some((_, index) => {
    const folder = names.slice(0, index + 1).join("/");
    return filter.ignores(folder, true) || !filter.reaches(folder);
  });
}

function ontoItself(from: string, to: string): HeadraceError {
  return new HeadraceError(
    "ERR_UNSUPPORTED",
    `A copy of ${from} to ${to} would land inside ${from}. Choose another destination, or leave that part out with ignore.`,
    { path: to },
  );
}
