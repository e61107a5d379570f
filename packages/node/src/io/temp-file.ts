import { unlinkSync } from "node:fs";
import { type FileHandle, lstat, open, readdir, unlink } from "node:fs/promises";
import { sep } from "node:path";
import { ignore } from "@headrace/core/internal";
import { atExit } from "../system/at-exit.ts";
import { crypto } from "../system/builtins.ts";
import { withParents } from "./folders.ts";
import { ownerState, ownerTag } from "./owner.ts";

const NAME = /^\.headrace-(.+)-[0-9a-f]{12}\.tmp$/;

/** A hidden file that goes when it is removed, at exit, or at a later sweep after a kill. */
export class TempFile {
  readonly path: string;
  readonly #forgetExit = atExit(() => unlinkSync(this.path));

  /** Opens it for reading and writing. */
  static async create(
    folder: string,
    mode: number,
    durable?: boolean,
  ): Promise<{ temp: TempFile; handle: FileHandle }> {
    await sweep(folder);
    const temp = new TempFile(folder);
    try {
      const handle = await withParents(temp.path, durable, () => open(temp.path, "wx+", mode));
      return { temp, handle };
    } catch (error) {
      temp.forget();
      throw error;
    }
  }

  /** Only picks the name. The target's is no part of it, since that may be as long as a name can be. */
  constructor(folder: string) {
    this.path = `${folder}${sep}.headrace-${ownerTag()}-${crypto().randomBytes(6).toString("hex")}.tmp`;
  }

  /** For when it has been renamed. */
  forget(): void {
    this.#forgetExit();
  }

  async remove(): Promise<void> {
    await unlink(this.path).catch(ignore);
    this.forget();
  }
}

/** Whether a name is that of a write under way, or of one that was killed. */
export function isTempName(name: string): boolean {
  return NAME.test(name);
}

// A folder is listed at the first write to it, and then ever more rarely.
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 600_000;
const MOST_FOLDERS = 10_000;
// A process on another machine cannot be looked up. Only a long silence shows that it is gone.
const STALE_AFTER = 24 * 60 * 60 * 1000;

const sweeps = new Map<string, { at: number; pause: number }>();

async function sweep(folder: string): Promise<void> {
  const now = performance.now();
  const last = sweeps.get(folder);
  if (last && now - last.at < last.pause) return;
  if (sweeps.size >= MOST_FOLDERS) sweeps.clear();
  sweeps.set(folder, {
    at: now,
    pause: last ? Math.min(last.pause * 4, LONGEST_PAUSE) : FIRST_PAUSE,
  });
  // Clearing up after others is a courtesy, and its failure is no reason to fail a write.
  for (const name of await readdir(folder).catch(() => [])) {
    const owner = NAME.exec(name)?.[1];
    if (owner) await removeIfStale(`${folder}${sep}${name}`, owner).catch(ignore);
  }
}

async function removeIfStale(path: string, owner: string): Promise<void> {
  const state = ownerState(owner);
  if (state === "alive") return;
  // A wrong clock can have dated it in the future.
  if (state === "dead" || Math.abs(Date.now() - (await lstat(path)).mtimeMs) > STALE_AFTER)
    await unlink(path);
}
