import type { Buffer } from "node:buffer";
import { symlink } from "node:fs/promises";
import { dirname } from "node:path";
import { codeOf, withPath } from "../../system/system-error.ts";
import { claimName } from "../paths/free-name.ts";
import type { Target } from "../paths/target.ts";
import { type CommitSettings, publish } from "./commit.ts";
import { TempFile } from "./temp-file.ts";

/**
 * Makes a symbolic link at `target` that points to `text`, and returns the link's path. To replace
 * something, the link is made under a temp name and renamed, so that the name is never missing.
 */
export async function placeLink(
  text: string | Buffer,
  target: Target,
  settings: CommitSettings,
): Promise<string> {
  const { exists } = settings;
  try {
    return (await claimName(target, exists === "number", (name) => symlink(text, name))).path;
  } catch (error) {
    if (exists !== "replace" || codeOf(error) !== "EEXIST") throw withPath(error, target.path);
  }
  const temp = new TempFile(dirname(target.real));
  try {
    await symlink(text, temp.path).catch((error) => Promise.reject(withPath(error, target.path)));
    return await publish(temp.path, target, settings);
  } finally {
    await temp.remove();
  }
}
