// What a tree's copy refuses before it writes anything. Files and folders are told apart by device
// and inode, since a symlink, a hard link or a bind mount gives one of them a second name.
import { Buffer } from "node:buffer";
import type { Stats } from "node:fs";
import { lstat, stat } from "node:fs/promises";
import { dirname, isAbsolute, parse, sep } from "node:path";
import { HeadraceError } from "@headrace/core";
import { ignore } from "@headrace/core/internal";
import { pathBelow } from "../../io/containment.ts";
import { fileId, isSameFile } from "../../io/path.ts";
import { linkText } from "../../io/target.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import { mayAccess } from "../../system/runtime.ts";
import { systemError } from "../../system/system-error.ts";
import type { PathFilter } from "./path-filter.ts";
import type { Step } from "./plan.ts";

type Rules = Pick<WriteSettings, "exists" | "signal"> & { filter: PathFilter };

/** The first step is that of the source folder itself. */
export async function refuseHarm(steps: Step[], { filter, exists, signal }: Rules): Promise<void> {
  const top = steps[0]!;
  if (await landsInSource(steps, filter)) {
    const message = `A copy of ${top.from} to ${top.to} would land inside ${top.from}. Choose another destination, or leave that part out with ignore.`;
    throw unsupported(top.to, message);
  }
  for (const step of steps) refuseClash(step, exists);
  if (exists === "replace") await refuseLinksOntoTheirTargets(steps, signal);
}

async function landsInSource(steps: Step[], filter: PathFilter): Promise<boolean> {
  const folders = steps.filter(({ stats }) => stats.isDirectory());
  const sources = new Map(folders.map(({ stats, relativePath }) => [fileId(stats), relativePath]));
  if (folders.some(({ found }) => found && sources.has(fileId(found)))) return true;
  // Otherwise the destination may lie below a source folder, under any of that folder's names.
  const { real } = steps[0]!;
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

/** Whether the walk stays out of a folder that is inside the source. */
function isLeftOut(filter: PathFilter, way: string[]): boolean {
  const names = way.filter(Boolean);
  return names.some((_, index) => {
    const folder = names.slice(0, index + 1).join("/");
    return filter.ignores(folder, true) || !filter.reaches(folder);
  });
}

function refuseClash({ from, to, stats, found }: Step, exists: WriteSettings["exists"]): void {
  if (isSpecial(stats)) {
    const message = `${from} is a socket, a pipe or a device, which cannot be copied. Leave it out with ignore.`;
    throw unsupported(from, message);
  }
  if (!found) return;
  if (found.isSymbolicLink() && !stats.isSymbolicLink()) {
    const message = `${to} is a symbolic link, so the copy of ${from} would land somewhere else. Remove the link, or leave it out with ignore.`;
    throw new HeadraceError("ERR_UNSAFE_PATH", message, { path: to });
  }
  if (stats.isDirectory() ? !found.isDirectory() : exists === "fail") {
    throw systemError("EEXIST", to);
  }
  if (stats.isDirectory() || exists === "number") return;
  if (found.isDirectory()) throw systemError("EISDIR", to);
  if (isSpecial(found)) {
    const message = `${to} is a socket, a pipe or a device, so the copy of ${from} would not be kept there. Remove it, or leave it out with ignore.`;
    throw unsupported(to, message);
  }
  if (stats.isFile() && isSameFile(stats, found)) {
    throw unsupported(to, `${from} and ${to} are the same file. Leave it out with ignore.`);
  }
}

function isSpecial(stats: Stats): boolean {
  return !stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink();
}

/** With `home/rc -> ../dotfiles/rc`, a copy of `home` to `dotfiles` would leave a link to itself. */
async function refuseLinksOntoTheirTargets(steps: Step[], signal: AbortSignal | undefined) {
  const links = steps.filter(({ text }) => text !== undefined);
  const replacing = links.filter(({ found }) => found !== undefined);
  // One link may also take the place of the file that another one leads to.
  const targets = new Set<string>();
  if (replacing.some(({ found }) => found!.isFile())) {
    for (const { from } of links) {
      signal?.throwIfAborted();
      const stats = await stat(from).catch(ignore);
      if (stats) targets.add(fileId(stats));
    }
  }
  for (const step of replacing) {
    signal?.throwIfAborted();
    if (!targets.has(fileId(step.found!)) && !(await leadsToItsPlace(step))) continue;
    const message = `${step.from} is a symbolic link, and its copy would replace ${step.to}, which a link in the source leads to. Leave it out with ignore.`;
    throw unsupported(step.to, message);
  }
}

/** Whether a link leads through what its copy would replace, from where it is or from there. */
async function leadsToItsPlace({ from, real, found, text }: Step): Promise<boolean> {
  const says = Buffer.from(text!).toString();
  if (found!.isSymbolicLink() && (await linkText(real)) === says) return false;
  // The system gives up after as many links.
  let linksLeft = 40;

  async function passes(link: string, says: string): Promise<boolean> {
    const root = isAbsolute(says) ? parse(says).root : "";
    let path = root || dirname(link);
    for (const name of says.slice(root.length).split(sep).filter(Boolean)) {
      path += path.endsWith(sep) ? name : sep + name;
      const stats = await lstat(path).catch(ignore);
      if (!stats) return false;
      if (isSameFile(stats, found!)) return true;
      const next = stats.isSymbolicLink() && linksLeft-- > 0 ? await linkText(path) : null;
      if (next !== null && (await passes(path, next))) return true;
    }
    return false;
  }

  return (await passes(from, says)) || passes(real, says);
}

function unsupported(path: string, message: string): HeadraceError {
  return new HeadraceError("ERR_UNSUPPORTED", message, { path });
}
