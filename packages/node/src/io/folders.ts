import { mkdir, open } from "node:fs/promises";
import { dirname } from "node:path";
import { codeOf, tolerate } from "./system-error.ts";

/** Runs `create`, and once more after making the folders that `path` lacks. */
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
  const first = await mkdir(dirname(path), { recursive: true });
  // A file outlasts a power cut only if every folder on the way to it does.
  if (durable && first !== undefined) {
    for (let made = dirname(path); made.length >= first.length; made = dirname(made)) {
      await syncFolder(dirname(made));
    }
  }
  return create();
}

/** Makes the names in a folder outlast a power cut, where the system has a way to. */
export async function syncFolder(folder: string): Promise<void> {
  // Windows cannot sync a folder, nor can some network file systems, nor a user who may not list it.
  const unable = tolerate("EISDIR", "EPERM", "EACCES", "EINVAL", "ENOTSUP", "EBADF");
  const handle = await open(folder, "r").catch(unable);
  try {
    await handle?.sync().catch(unable);
  } finally {
    await handle?.close();
  }
}
