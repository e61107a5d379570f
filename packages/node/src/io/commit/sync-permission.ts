import { dirname } from "node:path";
import { nodePermission } from "../../system/runtime.ts";
import { isRefusedSync, withPath } from "../../system/system-error.ts";
import { missingFolders, syncFolder } from "../paths/folders.ts";
import type { Target } from "../paths/target.ts";

let maySync = nodePermission === undefined;

/**
 * Node 26 refuses every sync under `--permission`. A call that needs one must learn that before it
 * changes a file or does its work. Node has no way to ask, so this tries to sync a folder.
 */
export async function checkMaySync({ real, path }: Pick<Target, "real" | "path">): Promise<void> {
  if (maySync) return;
  try {
    await syncFolder(dirname(missingFolders(dirname(real)).at(-1) ?? real));
    maySync = true;
  } catch (error) {
    // Any other error is left for the call itself to meet.
    if (isRefusedSync(error)) throw withPath(error, path);
  }
}
