// Making the folders that a write lacks, and syncing folders so that new names outlast a power cut.
import { existsSync } from "node:fs";
import { mkdir, open } from "node:fs/promises";
import { dirname } from "node:path";
import { mayAccess } from "../../system/runtime.ts";
import { codeOf, tolerate } from "../../system/system-error.ts";

/**
 * Runs `create`. If that fails with `ENOENT`, makes the missing folders above `path` and runs it
 * once more.
 */
export async function withParents<T>(
  path: string,
  durable: boolean | undefined,
  create: () => Promise<T>,
): Promise<T> {
  try {
    return await create();
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
  await makeFolders(dirname(path), durable);
  return create();
}

/** The calls of `makeFolders` with `durable` that are still under way. `syncFolder` awaits them. */
const pendingDurableMkdirs = new Set<Promise<void>>();

/**
 * Makes a folder and those above it, as far as they are missing. With `durable`, it syncs their
 * names, since a file outlasts a power cut only if every folder on the way to it does.
 */
export async function makeFolders(folder: string, durable: boolean | undefined): Promise<void> {
  const work = makeEach(missingFolders(folder), durable);
  if (durable) pendingDurableMkdirs.add(work);
  await work.finally(() => pendingDurableMkdirs.delete(work));
}

async function makeEach(missing: string[], durable: boolean | undefined): Promise<void> {
  // The folders are made one at a time, since the recursive mkdir of Node 20 never returns if the
  // system answers ENOENT inside a folder that exists, as in /proc or a removed working folder. The
  // recursive mkdir is used only below a folder that the runtime's permissions hide, where
  // `missingFolders` cannot tell what is missing.
  for (const folder of missing.toReversed()) {
    const recursive = !mayAccess("read", dirname(folder));
    await mkdir(folder, { recursive }).catch(tolerate("EEXIST"));
  }
  if (durable) for (const folder of missing) await sync(dirname(folder));
}

/** `folder` and those above it, as far as they do not exist, from the inside out. */
export function missingFolders(folder: string): string[] {
  const missing: string[] = [];
  for (let path = folder; path !== dirname(path); path = dirname(path)) {
    if (!mayAccess("read", path) || existsSync(path)) break;
    missing.push(path);
  }
  return missing;
}

/** Makes the names in a folder outlast a power cut, where the system has a way to. */
export async function syncFolder(folder: string): Promise<void> {
  // Another call may have just made this folder, and not yet synced the folders above it.
  if (pendingDurableMkdirs.size > 0) await Promise.allSettled(pendingDurableMkdirs);
  await sync(folder);
}

async function sync(folder: string): Promise<void> {
  // Windows cannot sync a folder, nor can some network file systems, nor a user who may not list
  // it.
  const ignoreUnsupported = tolerate("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EBADF");
  const handle = await open(folder, "r").catch(ignoreUnsupported);
  try {
    await handle?.sync().catch(ignoreUnsupported);
  } finally {
    await handle?.close();
  }
}
