import { dirname } from "node:path";
import { publish, seal } from "./commit.ts";
import type { Descriptor } from "./descriptor.ts";
import { findTarget, type Target } from "./target.ts";
import { TempFile } from "./temp-file.ts";
import type { WriteSettings } from "./write-options.ts";
import type { Destination } from "./write-queue.ts";

/** An open file and the way that it gets to its name: by a rename, or by being there already. */
export interface Landing extends Pick<Destination, "beforeChange"> {
  handle: Descriptor;
  inPlace?: true;
  /** Bytes go where the descriptor stands, as in a pipe or an append. */
  sequential?: boolean;
  /** Sets the mode, syncs and closes. */
  seal(): Promise<void>;
  /** Returns the path that the file has now. */
  publish(): Promise<string>;
  /** Undoes what can be undone, after the handle is closed. */
  discard(): Promise<void>;
}

/** Where to write in a file whose other bytes stay. */
export type Position = number | "end";

export async function besideTarget(found: Target, settings: WriteSettings): Promise<Landing> {
  let target = found;
  // It stays private until it has its owner. A new file simply gets the umask's mode from the start.
  const finalMode = settings.mode ?? target.stats?.mode;
  const mode = finalMode === undefined ? 0o666 : finalMode & (target.stats?.mode ?? 0o777) & 0o600;
  const { temp, handle } = await TempFile.create(dirname(target.real), mode, settings.durable);
  return {
    handle,
    async seal() {
      // During a long write, the file to be replaced may have appeared or changed its mode.
      if (settings.exists === "replace") {
        const { stats, special } = await findTarget(target.real);
        if (stats && !special) target = { ...target, stats };
      }
      await seal(handle, target, settings);
    },
    async publish() {
      const path = await publish(temp.path, target, settings);
      temp.forget();
      return path;
    },
    discard: () => temp.remove(),
  };
}

export async function inScratch(folder: string, { mode }: WriteSettings): Promise<Landing> {
  const { temp, handle } = await TempFile.create(folder, 0o600);
  return {
    handle,
    async seal() {
      if (mode !== undefined) await handle.chmod(mode);
      await handle.close();
    },
    publish: async () => temp.path,
    discard: () => temp.remove(),
  };
}
