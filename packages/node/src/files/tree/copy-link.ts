import { readlink, symlink, unlink } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { ignore } from "@headrace/core/internal";
import { publish } from "../../io/commit.ts";
import { claimName } from "../../io/free-name.ts";
import { naming } from "../../io/system-error.ts";
import { TempFile } from "../../io/temp-file.ts";
import type { WriteSettings } from "../../io/write-options.ts";
import type { Step } from "./plan.ts";

/** Makes a link with the same target, spelled the same. One that it replaces is never missing. */
export async function copyLink({ from, to, found }: Step, settings: WriteSettings): Promise<void> {
  const text = await readlink(from, "buffer");
  const target = { path: to, real: resolve(to), stats: found, special: false };
  try {
    if (!found || settings.exists !== "replace") {
      await claimName(target, settings.exists === "number", (name) => symlink(text, name));
      return;
    }
    // A temp file's name is one that is cleared away after a crash.
    const { temp, handle } = await TempFile.create(dirname(target.real), 0o600);
    try {
      await handle.close();
      await unlink(temp.path).catch(ignore);
      await symlink(text, temp.path);
      await publish(temp.path, target, settings);
    } finally {
      await temp.remove();
    }
  } catch (error) {
    throw naming(error, to);
  }
}
