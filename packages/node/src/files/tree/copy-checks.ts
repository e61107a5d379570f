// What `copyTree` refuses before it writes anything. Files and folders are told apart by device
// and inode, since a symlink, a hard link or a bind mount gives one of them a second name.
import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { lstat, stat } from "node:fs/promises";
import { dirname, isAbsolute, parse, sep } from "node:path";
import { HeadraceError } from "@headrace/core";
import { ignore } from "@headrace/core/internal";
import { pathBelow } from "../../io/paths/containment.ts";
import { fileId, isSameFile } from "../../io/paths/path.ts";
import { linkText } from "../../io/paths/target.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { mayAccess } from "../../system/runtime.ts";
import { systemError } from "../../system/system-error.ts";
import type { CopyItem } from "./list-items.ts";
import type { PathFilter } from "./path-filter.ts";

type CheckOptions = Pick<WriteSettings, "exists" | "signal"> & { filter: PathFilter };

/** Throws if copying `items` would fail or do harm. The first item is the source folder itself. */
export async function checkCopy(
  items: CopyItem[],
  { filter, exists, signal }: CheckOptions,
): Promise<void> {
  const top = items[0]!;
  if (await landsInSource(items, filter)) {
    const message = `A copy of ${top.from} to ${top.to} would land inside ${top.from}. Choose another destination, or leave that part out with ignore.`;
    throw unsupported(top.to, message);
  }
  for (const item of items) refuseClash(item, exists);
  if (exists === "replace") await refuseLinksOntoTheirTargets(items, signal);
}

/** Whether the copy would write into one of the folders that are being copied. */
async function landsInSource(items: CopyItem[], filter: PathFilter): Promise<boolean> {
  const folders = items.filter(({ stats }) => stats.isDirectory());
  const sources = new Map(folders.map(({ stats, relativePath }) => [fileId(stats), relativePath]));
  if (folders.some(({ existing }) => existing && sources.has(fileId(existing)))) return true;
  // Otherwise the destination may lie below a source folder, under any of that folder's names.
  const { real } = items[0]!;
  for (let above = real; mayAccess("read", above); above = dirname(above)) {
    const stats = await stat(above).catch(ignore);
    const source = stats && sources.get(fileId(stats));
    if (source !== undefined) {
      return !isLeftOut(filter, [...source.split("/"), ...pathBelow(above, real)!.split(sep)]);
    }
    if (above === dirname(above)) break;
  }
  return false;
}

/**
 * Whether `glob` and `ignore` keep the walk out of a folder. `segments` are the names on the way
 * from the source down to that folder.
 */
function isLeftOut(filter: PathFilter, segments: string[]): boolean {
  const names = segments.filter(Boolean);
  return names.some((_, index) => {
    const folder = names.slice(0, index + 1).join("/");
    return filter.ignores(folder, true) || !filter.reaches(folder);
  });
}

/**
 * Refuses an item that cannot be copied, or that cannot take the place of what is at its
 * destination.
 */
function refuseClash(
  { from, to, stats, existing }: CopyItem,
  exists: WriteSettings["exists"],
): void {
  if (isSpecial(stats)) {
    const message = `${from} is a socket, a pipe or a device, which cannot be copied. Leave it out with ignore.`;
    throw unsupported(from, message);
  }
  if (!existing) return;
  if (existing.isSymbolicLink() && !stats.isSymbolicLink()) {
    const message = `${to} is a symbolic link, so the copy of ${from} would land somewhere else. Remove the link, or leave it out with ignore.`;
    throw new HeadraceError("ERR_UNSAFE_PATH", message, { path: to });
  }
  if (stats.isDirectory() ? !existing.isDirectory() : exists === "fail") {
    throw systemError("EEXIST", to);
  }
  if (stats.isDirectory() || exists === "number") return;
  if (existing.isDirectory()) throw systemError("EISDIR", to);
  if (isSpecial(existing)) {
    const message = `${to} is a socket, a pipe or a device, so the copy of ${from} would not be kept there. Remove it, or leave it out with ignore.`;
    throw unsupported(to, message);
  }
  if (stats.isFile() && isSameFile(stats, existing)) {
    throw unsupported(to, `${from} and ${to} are the same file. Leave it out with ignore.`);
  }
}

function isSpecial(stats: Stats): boolean {
  return !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink();
}

/**
 * Refuses to copy a symlink over a file that a link in the source leads to. With
 * `home/rc -> ../dotfiles/rc`, a copy of `home` to `dotfiles` would replace the real file with a
 * link to itself.
 */
async function refuseLinksOntoTheirTargets(items: CopyItem[], signal: AbortSignal | undefined) {
  const links = items.filter(({ linkBytes }) => linkBytes !== undefined);
  const replacing = links.filter(({ existing }) => existing !== undefined);
  // One link may also take the place of the file that another one leads to.
  const targets = new Set<string>();
  if (replacing.some(({ existing }) => existing!.isFile())) {
    for (const { from } of links) {
      signal?.throwIfAborted();
      const stats = await stat(from).catch(ignore);
      if (stats) targets.add(fileId(stats));
    }
  }
  for (const item of replacing) {
    signal?.throwIfAborted();
    if (!targets.has(fileId(item.existing!)) && !(await leadsThroughItsDestination(item))) continue;
    const message = `${item.from} is a symbolic link, and its copy would replace ${item.to}, which a link in the source leads to. Leave it out with ignore.`;
    throw unsupported(item.to, message);
  }
}

/**
 * Whether a link, resolved from its old place or its new one, passes through what its copy would
 * replace.
 */
async function leadsThroughItsDestination({
  from,
  real,
  existing,
  linkBytes,
}: CopyItem): Promise<boolean> {
  const linkTarget = Buffer.from(linkBytes!).toString();
  // Replacing a link with one that says the same changes nothing.
  if (existing!.isSymbolicLink() && (await linkText(real)) === linkTarget) return false;
  // Linux gives up after 40 links, so a loop ends here as well.
  let linksLeft = 40;

  async function passes(link: string, linkTarget: string): Promise<boolean> {
    const root = isAbsolute(linkTarget) ? parse(linkTarget).root : "";
    let path = root || dirname(link);
    for (const name of linkTarget.slice(root.length).split(sep).filter(Boolean)) {
      path += path.endsWith(sep) ? name : sep + name;
      const stats = await lstat(path).catch(ignore);
      if (!stats) return false;
      if (isSameFile(stats, existing!)) return true;
      const next = stats.isSymbolicLink() && linksLeft-- > 0 ? await linkText(path) : null;
      if (next !== null && (await passes(path, next))) return true;
    }
    return false;
  }

  return (await passes(from, linkTarget)) || passes(real, linkTarget);
}

function unsupported(path: string, message: string): HeadraceError {
  return new HeadraceError("ERR_UNSUPPORTED", message, { path });
}
